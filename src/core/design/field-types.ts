import type { FieldType } from './schema.ts';

export const FIELD_TYPE_LABELS: Record<FieldType, string> = {
  text: 'text',
  'long-text': 'long text',
  number: 'number',
  money: 'money',
  date: 'date',
  choice: 'choice',
  'yes-no': 'yes/no',
  email: 'email',
  link: 'link',
  image: 'picture',
  person: 'person',
  reference: 'reference',
};

/** Lower-case words, from `Due back`, `due_back` or `dueBack`. */
export const wordsOf = (name: string): string =>
  name
    .replace(/(?<=\p{Ll})(?=\p{Lu})/gu, ' ')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}?%]+/gu, ' ')
    .trim();

// The first match wins, so a name's last word ("Price type") is tried before the others.
const TYPE_HINTS: [RegExp, FieldType][] = [
  [
    /^(is|has|can|needs) |\?$|^(active|paid|done|enabled|featured|published|archived|verified|vaccinated|insured|in stock|urgent|confirmed|vegan|vegetarian|organic|neutered|subscribed)$/,
    'yes-no',
  ],
  [
    /\b(status|state|stage|priority|category|type|kind|size|plan|tier|level|condition|role|department|team|species|genre|format|colou?r|difficulty|region|channel|source|severity|method|frequency)$/,
    'choice',
  ],
  [/\be ?mail( address)?$/, 'email'],
  [/\b(website|url|link|homepage|site)$/, 'link'],
  [/\b(photo|picture|image|logo|avatar|cover|thumbnail)s?$/, 'image'],
  [
    /\b(notes?|description|details|summary|comments?|bio|message|instructions|about|ingredients|body|review|feedback|history)$/,
    'long-text',
  ],
  [
    /^(number|no) of |\b(quantity|qty|count|stock|age|weight|height|length|width|mileage|odometer|rating|score|capacity|seats|pages|year|hours|minutes|days|duration|distance|bedrooms|bathrooms|guests|servings|points|progress|percent|km|kg|miles|units|yield|vintage|volume|temperature)\b|%/,
    'number',
  ],
  [/\b(date|birthday|born|dob|deadline)\b|\b(at|on|until|since)$/, 'date'],
  [
    /\b(price|cost|amount|total|fee|deposit|salary|budget|revenue|balance|rate|rent|value|spend|income|pay|subtotal|tax)\b/,
    'money',
  ],
  [
    /\b(due|joined|created|updated|added|starts?|ends?|expires|expiry|when|renewal|renews|opened|closed|started)\b|^(last|next) (?!name)/,
    'date',
  ],
  [
    /\b(owner|assignee|author|borrower|customer|client|manager|contact|driver|member|vet|doctor|teacher|host|guest|tenant|agent|coach|trainer|instructor|lead|person|patient|student|organi[sz]er|speaker|artist|reporter|technician)( name)?$|\b(by|assigned to)$/,
    'person',
  ],
  [
    /\b(tag|allergie|skill|symptom|interest|language|feature|topping|service|keyword|term|label|dimension|new|initial|preference|material|flavou?r|amenitie)s$/,
    'text',
  ],
  // What is left of the plurals, such as "Frames" or "Doors", is nearly always a count.
  [/^[a-z]{3,}[^siu]s$/, 'number'],
];

/** The type that a field's name suggests. */
export function guessFieldType(name: string): FieldType {
  const words = wordsOf(name);
  return TYPE_HINTS.find(([pattern]) => pattern.test(words))?.[1] ?? 'text';
}

const CHOICE_HINTS: [RegExp, string[]][] = [
  [/priority|severity/, ['High', 'Medium', 'Low']],
  [/size/, ['Small', 'Medium', 'Large']],
  [/plan|tier/, ['Basic', 'Plus', 'Premium']],
  [/level|difficulty/, ['Beginner', 'Intermediate', 'Advanced']],
  [/condition/, ['New', 'Good', 'Worn']],
  [/role/, ['Admin', 'Editor', 'Viewer']],
  [/department|team/, ['Sales', 'Support', 'Finance', 'Operations']],
  [/species/, ['Dog', 'Cat', 'Rabbit']],
  [/genre/, ['Fiction', 'History', 'Science', 'Travel']],
  [/colou?r/, ['Black', 'Blue', 'Green', 'White']],
  [/region/, ['North', 'South', 'East', 'West']],
  [/channel|source/, ['Website', 'Referral', 'Phone', 'Walk-in']],
  [/method/, ['Card', 'Bank transfer', 'Cash']],
  [/frequency/, ['Weekly', 'Monthly', 'Yearly']],
  [/stage/, ['New', 'In progress', 'In review', 'Done']],
  [/status|state/, ['Active', 'Pending', 'On hold', 'Archived']],
];

export function guessChoices(name: string): string[] {
  const words = wordsOf(name);
  return CHOICE_HINTS.find(([pattern]) => pattern.test(words))?.[1] ?? ['Standard', 'Premium', 'Custom'];
}
