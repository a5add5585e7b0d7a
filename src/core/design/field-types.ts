import { GLOSSARY, STATUSES } from './glossary.ts';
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

let translations: [string, RegExp][] | undefined;
const meanings = new Map<string, string>();

function translate(words: string): string {
  translations ??= Object.entries(GLOSSARY).map(([english, foreign]) => [
    english,
    new RegExp(`(^| )(${foreign.replaceAll(' ', '|').replaceAll('*', '[^ ]*')})( |$)`),
  ]);
  // These mean something else in English, or alone.
  const plain = words.replace(/^data(?= (d[aeio]|urodzenia)|$)/, 'datum').replace(/^nombre d[e ]/, 'quantité ');
  const found = translations.filter(([, pattern]) => pattern.test(plain)).map(([english]) => english);
  if (!found.length) return words;
  // An English word beside a foreign one, as in "Kunden-Email" or "Land value", still says what the field holds.
  return [...found, ...(words.match(/(e ?mail|status|name|id|total|date|value|area|type|price)$/)?.slice(0, 1) ?? [])]
    .filter((word, at, all) => !all.slice(0, at).join(' ').endsWith(word))
    .join(' ');
}

/** A field's name as lower-case English words: `Lieferdatum` gives "delivery date". */
export function meaningOf(name: string): string {
  const meaning = meanings.get(name) ?? translate(wordsOf(name));
  meanings.set(name, meaning);
  return meaning;
}

/** Its digits identify something, and are not an amount. */
export const isCodeName = (name: string): boolean =>
  /\b(id|code|sku|ref|reference|serial|number|no|isbn|ean|upc|barcode|zip|zipcode|postcode|phone|telephone|mobile|tel|fax|iban|ssn|vin)$/.test(
    meaningOf(name),
  );

// The first match wins, so a name's last word ("Price type") is tried before the others.
const TYPE_HINTS: [RegExp, FieldType][] = [
  [
    /^(is|has|can|needs) |\?$|^(active|paid|done|enabled|featured|published|archived|verified|vaccinated|insured|in stock|urgent|confirmed|vegan|vegetarian|organic|neutered|subscribed)$/,
    'yes-no',
  ],
  [
    /\b(status|state|stage|priority|category|type|kind|size|plan|tier|level|condition|role|department|team|species|genre|format|colou?r|difficulty|region|channel|source|severity|method|frequency|segment|mode|gender|sex|grade|group|class)$/,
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
    /^(number|no) of |\b(quantity|qty|count|stock|age|weight|height|length|width|mileage|odometer|rating|score|capacity|seats|pages|year|hours|minutes|days|duration|distance|bedrooms|bathrooms|guests|servings|points|progress|percent|km|kg|miles|units|yield|vintage|volume|temperature|depth|area|acres|hectares|litres|liters|abv|nights|speed)\b|%/,
    'number',
  ],
  [/\b(date|birthday|born|dob|deadline)\b|\b(at|on|until|since)$/, 'date'],
  [
    /\b(price|cost|amount|total|fee|deposit|salary|budget|revenue|balance|rate|rent|value|spend|income|pay|subtotal|tax|vat|profit|wage|payment)\b/,
    'money',
  ],
  [
    /\b(due|joined|created|updated|added|starts?|ends?|expires|expiry|when|renewal|renews|opened|closed|started|planted|harvested|inspected|shipped|delivered|ordered|purchased|hired|issued|modified|bottled|check ?(in|out))\b|^(last|next) (?!name)/,
    'date',
  ],
  [
    /\b(owner|assignee|author|borrower|customer|client|manager|contact|driver|member|vet|doctor|teacher|host|guest|tenant|agent|coach|trainer|instructor|lead|person|patient|student|organi[sz]er|speaker|artist|reporter|technician|keeper|beekeeper|breeder|winemaker|inspector|buyer|seller|salesperson|nurse|chef|captain|rider|editor|photographer|supervisor|approver|reviewer|recipient|sender)( name)?$|\b(by|assigned to)$/,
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
  const words = meaningOf(name);
  if (isCodeName(name)) return 'text';
  return TYPE_HINTS.find(([pattern]) => pattern.test(words))?.[1] ?? 'text';
}

const CHOICE_HINTS: [RegExp, string[]][] = [
  [/priority|severity/, ['High', 'Medium', 'Low']],
  [/gender|sex/, ['Female', 'Male']],
  [/grade|group|class/, ['A', 'B', 'C']],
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
  const words = meaningOf(name);
  const local = words.endsWith('status') && STATUSES.find(([pattern]) => pattern.test(wordsOf(name)));
  if (local) return local[1];
  return CHOICE_HINTS.find(([pattern]) => pattern.test(words))?.[1] ?? ['Standard', 'Premium', 'Custom'];
}
