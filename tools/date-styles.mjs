// Writes how browsers print dates in each locale, from the ICU built into Node:
//   node tools/date-styles.mjs > src/Core/Localization/date-styles.json
// A locale has an entry only for what differs from its parent.
const letters = [..."abcdefghijklmnopqrstuvwxyz"];
const pairs = letters.flatMap((first) => letters.map((second) => first + second));
const triples = pairs.flatMap((pair) => letters.map((third) => pair + third));
const scripts = ["Adlm", "Arab", "Beng", "Cyrl", "Deva", "Guru", "Hans", "Hant", "Latn", "Olck", "Tfng", "Vaii"];
const regionNames = new Intl.DisplayNames("en", { type: "region", fallback: "none" });
const regions = [...pairs.map((pair) => pair.toUpperCase()), "001", "150", "419"].filter(
  (region) => regionNames.of(region) && new Intl.Locale("und", { region }).region === region,
);
const fields = ["year", "month", "day"];
const someDay = new Date("2026-11-25");

// Twelve days that lie in twelve months of the Gregorian and of the Persian calendar.
const daysOfEachMonth = Array.from({ length: 12 }, (_, month) => new Date(Date.UTC(2026, month, 5)));

const formatter = (locale, options) =>
  new Intl.DateTimeFormat(locale, { timeZone: "UTC", numberingSystem: "latn", ...options });
const partOf = (parts, type) => parts.find((part) => part.type === type)?.value ?? "";
const hasLetters = (text) => /\p{L}/u.test(text);

function orderOf(format) {
  const types = format.formatToParts(someDay).map(({ type }) => type);
  return types
    .filter((type) => fields.includes(type))
    .map((type) => type[0])
    .join("");
}

/** The names of each month, and the other words that stand in dates. */
function namesOf(locale, calendar) {
  const options = [
    { dateStyle: "short" },
    { dateStyle: "medium" },
    { dateStyle: "long" },
    { dateStyle: "full" },
    { month: "short" },
    { month: "long" },
  ];
  const formats = options.map((each) => formatter(locale, { ...each, calendar }));
  const numbers = formatter("en", { month: "numeric", calendar });
  const months = daysOfEachMonth.map(() => new Set());
  const words = new Set();
  for (const day of daysOfEachMonth) {
    const month = months[Number(partOf(numbers.formatToParts(day), "month")) - 1];
    for (const { type, value } of formats.flatMap((format) => format.formatToParts(day))) {
      if (type === "month" && hasLetters(value) && !/\p{Nd}/u.test(value)) {
        month.add(value);
      } else {
        value.match(/[\p{L}\p{M}]+/gu)?.forEach((word) => words.add(word));
      }
    }
  }

  return { months: months.map((names) => [...names].join("|")), words: [...words].join(" ") };
}

/** A Gregorian date in digits, such as {d}.{m}.{y}. */
function patternOf(locale, shortOrder) {
  const format = formatter(locale, { year: "numeric", month: "2-digit", day: "2-digit", calendar: "gregory" });
  // A few locales order these parts in another way than their short style, by which they would be misread.
  const order = [...(orderOf(format) === "ymd" ? "ymd" : shortOrder)];
  return format
    .formatToParts(someDay)
    .map(({ type, value }) =>
      fields.includes(type) ? `{${order.shift()}}` : value.replace(/[^-./\s]/gu, "").replace(/\s/gu, " "),
    )
    .join("")
    .replace(/^[^{]+|\s[\s.]*$/gu, "");
}

/** The pattern with the first letters of the locale's words for its parts, or the words where letters won't do. */
function hintOf(locale, pattern) {
  const names = new Intl.DisplayNames(locale, { type: "dateTimeField" });
  const words = fields.map((field) => names.of(field));
  const initials = words.map((word) => [...word][0]);
  const usesInitials = new Set(initials).size === 3 && initials.every((initial) => /[\p{Lu}\p{Ll}]/u.test(initial));
  const [y, m, d] = usesInitials ? initials.map((initial, index) => initial.repeat(index === 0 ? 4 : 2)) : words;
  return pattern.replace(/\{(.)\}/g, (_, part) => ({ y, m, d })[part]);
}

function stylesOf(locale) {
  const short = formatter(locale, { dateStyle: "short" });
  const { calendar } = short.resolvedOptions();
  const gregorian = namesOf(locale, "gregory");
  const own = calendar === "gregory" ? gregorian : namesOf(locale, calendar);
  const pattern = patternOf(locale, orderOf(short));
  return {
    calendar,
    shortOrder: orderOf(short),
    longOrder: orderOf(formatter(locale, { dateStyle: "long" })),
    shortYear: partOf(short.formatToParts(someDay), "year").length === 2,
    pattern,
    hint: hintOf(locale, pattern),
    months: gregorian.months,
    persianMonths: calendar === "persian" ? own.months : [],
    words: own === gregorian ? own.words : `${gregorian.words} ${own.words}`,
  };
}

function isOwnLocale(tag) {
  return new Intl.DateTimeFormat(tag).resolvedOptions().locale === tag;
}

const entries = {};

function add(tag, parent) {
  const styles = stylesOf(tag);
  const differences = Object.entries(styles).filter(([name, value]) => `${value}` !== `${parent?.[name]}`);
  if (differences.length > 0) {
    entries[tag] = Object.fromEntries(differences);
  }
  return styles;
}

for (const language of [...pairs, ...triples].filter(isOwnLocale)) {
  const ofLanguage = add(language);
  const written = scripts.map((script) => `${language}-${script}`).filter(isOwnLocale);
  const parents = [[language, ofLanguage], ...written.map((tag) => [tag, add(tag, ofLanguage)])];
  for (const [parent, styles] of parents) {
    for (const tag of regions.map((region) => `${parent}-${region}`).filter(isOwnLocale)) {
      add(tag, styles);
    }
  }
}

const lines = Object.entries(entries).map(([tag, styles]) => `${JSON.stringify(tag)}:${JSON.stringify(styles)}`);
console.log(`{\n${lines.join(",\n")}\n}`);
