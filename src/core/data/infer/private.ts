import { wordsOf } from '../../design/field-types.ts';

const setOf = (words: string): Set<string> => new Set(words.split(/\s+/));

const GIVEN_NAMES =
  setOf(`aaron adam ahmed aisha alan alex alexander ali alice amanda amir amy ana andrea andreas andrew
  angela ann anna anne anthony antonio ben bob brian carlos carol charles charlie chen chris claire dan daniel dave david
  diego elena elizabeth emily emma eric eva fatima francesco frank george giulia hannah hans helen henry ian ivan jack james
  jane jason jean jennifer jessica jim joe john jorge jose josé joseph juan julia julie jürgen karen kate kevin kim klaus lars
  laura lena li linda lisa liz luca lucy luis lukas marco maria maría marie mark marta martin mary matt matthew maya michael
  miguel mike mohamed mohammed nick nina noah olga oliver olivia omar pablo patricia paul pedro peter petra pierre priya
  rachel rahul raj richard robert ryan sabine sam sara sarah simon sofia sophie stefan steve susan thomas tim tom wei william
  yuki zoe александр алексей андрей анна дмитрий екатерина елена иван ирина мария михаил наталья ольга пётр петр сергей`);

/** Words of statuses, grades and places, which a pair of capitals does not turn into a person. */
const PLAIN_WORDS = setOf(`in on off out not no to of for and new old high low very first second third standard class
  office home small medium large extra progress hold review stock started done day time full part north south east west
  united san los las saint city card credit bank transfer air ground express regular business plan service services
  supplies goods box pack closed open pending won lost sales support team care tools`);

const NAME_SHAPE =
  /^(\p{Lu}[\p{L}'’.-]*,?)( (\p{Lu}[\p{L}'’.-]*|van|von|de|der|da|del|bin|al)){0,2} \p{Lu}[\p{L}'’.-]*$/u;

/** Headings under which even a repeated value may say who someone is, or where. */
export const isPersonal = (meaning: string): boolean =>
  /\b(name|surname|user(name)?|login|who|phone|mobile|address|street|e ?mail|password|token|secret|iban|ssn|passport|spouse|partner|parent|mother|father|child|kin|staff|employee|rep|signature)$/.test(
    meaning,
  );

export function hasGivenName(text: string): boolean {
  const words = wordsOf(text).split(' ');
  return words.length <= 4 && words.some((word) => GIVEN_NAMES.has(word)) && !words.some((it) => PLAIN_WORDS.has(it));
}

export const isShapedLikeName = (text: string): boolean =>
  text.length < 50 &&
  NAME_SHAPE.test(text) &&
  !wordsOf(text)
    .split(' ')
    .some((word) => PLAIN_WORDS.has(word));

/** Short, and with nothing of a sentence, an address or a phone number about it. */
export const isLabel = (text: string): boolean =>
  text.length <= 40 && text.split(' ').length <= 4 && !/@|:\/\/|\d{5}|\d[ -]\d{3}|\S \S+ .*[.!?]$/.test(text);
