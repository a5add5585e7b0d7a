/** Values for text fields, by the last word of the field's name. A list that names a noun is for that noun only. */
const VOCABULARY: [field: RegExp, values: string, noun?: RegExp][] = [
  [/grapes?|varietal/, 'Pinot Noir, Chardonnay, Riesling, Syrah, Merlot, Sauvignon Blanc, Tempranillo, Grenache'],
  [/variety/, 'Pinot Noir, Chardonnay, Riesling, Syrah, Merlot, Gamay', /wine|vine|barrel|bottle/],
  [/variety|cultivar/, 'Early Gold, Red Baron, Heritage, Autumn Bliss, Green Globe, Sweet Million'],
  [/breed|race|strain/, 'Buckfast, Carniolan, Italian, Caucasian, Dark European', /hive|bee|colony|queen/],
  [/breed/, 'Arabian, Connemara, Friesian, Quarter Horse, Haflinger, Thoroughbred', /horse|pony|mare|foal/],
  [/breed/, 'Maine Coon, Siamese, Ragdoll, British Shorthair, Bengal, Burmese', /\bcat|kitten/],
  [/breed/, 'Holstein, Jersey, Angus, Hereford, Highland, Limousin', /cow|cattle|calf|bull|herd/],
  [/breed/, 'Merino, Suffolk, Texel, Dorset, Romney, Jacob', /sheep|ewe|lamb|flock/],
  [/breed/, 'Saanen, Nubian, Boer, Alpine, Toggenburg', /goat/],
  [/breed/, 'Sussex, Leghorn, Orpington, Marans, Silkie', /chicken|\bhen/],
  [/breed/, 'Labrador, Border Collie, Beagle, Cocker Spaniel, Dachshund, Poodle, Whippet, Boxer'],
  [/queen/, 'Beatrix, Cleo, Matilda, Isolde, Freya, Victoria, Hazel, Juno, Maud, Sybil, Astrid, Opal'],
  [
    /sire|dam|nickname|pet|horse|dog|cat|cow|goat/,
    'Bramble, Juno, Pepper, Clover, Otis, Willow, Biscuit, Luna, Scout, Maple, Ziggy, Fern',
  ],
  [
    /boat|ship|vessel|yacht/,
    'Sea Breeze, Kittiwake, Northern Star, Morning Tide, Halcyon, Osprey, Wanderer, Blue Heron, Petrel, Solace, Marlin, Aurora',
  ],
  [/temperament|mood|behaviou?r/, 'Calm, Gentle, Lively, Shy, Curious, Defensive'],
  [/material|fabric/, 'Oak, Steel, Linen, Ceramic, Leather, Wool, Brass, Glass'],
  [/flavou?r|taste/, 'Vanilla, Salted caramel, Lemon, Raspberry, Hazelnut, Mint'],
  [/language/, 'English, Spanish, German, French, Japanese, Portuguese'],
  [/currency/, 'USD, EUR, GBP, CAD, JPY'],
  [/gender|sex/, 'Female, Male'],
  [/allerg(y|ies|ens?)/, 'None, Nuts, Gluten, Dairy, Shellfish, Pollen'],
  [/diet/, 'No restrictions, Vegetarian, Vegan, Gluten-free'],
  [/skills?|interests?|topics?/, 'Planning, Design, Writing, First aid, Photography, Bookkeeping'],
  [/tags?|labels?|keywords?/, 'Popular, Seasonal, New, Follow up, Local, Featured'],
  [/symptoms?|diagnosis/, 'Headache, Back pain, Cough, Sprained ankle, Fatigue, Rash'],
  [/medication|medicine|drug/, 'Amoxicillin, Ibuprofen, Cetirizine, Metformin, Omeprazole'],
  [/instrument/, 'Piano, Violin, Guitar, Cello, Flute, Drums'],
  [/sport|activity|discipline/, 'Swimming, Tennis, Running, Climbing, Yoga, Cycling'],
  [/crop/, 'Wheat, Barley, Potatoes, Maize, Oats, Beans'],
  [/soil/, 'Loam, Clay, Chalk, Sand, Silt, Gravel'],
  [/season/, 'Spring, Summer, Autumn, Winter'],
  [/weather/, 'Sunny, Overcast, Light rain, Windy, Clear'],
  [/day|weekday/, 'Monday, Tuesday, Wednesday, Thursday, Friday, Saturday'],
  [/month/, 'January, February, March, April, May, June'],
  [/fuel/, 'Diesel, Petrol, Electric, Hybrid'],
  [/make/, 'Toyota, Ford, Volvo, Renault, Honda, Skoda'],
  [/model|edition/, 'Classic 200, Pro 14, Compact S, Touring 5, Studio, Max 300'],
  [/version|release|firmware/, '1.4.2, 2.0.0, 2.1.3, 1.9.8, 3.0.1, 2.4.0'],
  [/platform|os/, 'Windows, macOS, Linux, iOS, Android'],
  [/unit/, 'Each, Box, Pack, Pallet, kg'],
  [/dimensions?/, '40 × 30 cm, 120 × 60 cm, 25 × 25 cm, 80 × 45 cm'],
  [/style|finish/, 'Classic, Modern, Rustic, Minimal, Traditional'],
  [/grade|quality/, 'A, B, A+, C, B+'],
  [/carrier|courier/, 'Swift Parcel, Granite Freight, Northline, City Couriers'],
  [/reason|purpose/, 'Routine check, Customer request, Replacement, Follow-up, First visit'],
  [/result|outcome/, 'Passed, Passed with notes, Needs follow-up, Failed'],
  [
    /product|item/,
    'Oak shelf, Desk lamp, Linen apron, Travel mug, Wool blanket, Notebook, Wall clock, Canvas bag, Plant pot, Serving board, Door mat, Glass jar',
  ],
  [
    /subject|topic/,
    'Change of address, Question about an invoice, Late delivery, Renewal quote, Access for a colleague, Damaged on arrival, Opening hours, Refund request, New order, Missing part, Booking change, Thank you',
  ],
];

const BY_LAST_WORD = VOCABULARY.map(([field, values, noun]) => ({
  field: new RegExp(`\\b(${field.source})( name)?$`),
  values: values.split(', '),
  noun,
}));

/** Both are lower-case words. */
export const vocabularyFor = (field: string, noun = ''): string[] | undefined =>
  BY_LAST_WORD.find((it) => it.field.test(field) && (it.noun?.test(noun) ?? true))?.values;
