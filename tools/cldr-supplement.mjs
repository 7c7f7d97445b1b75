// Writes the CLDR facts that .NET's cultures don't expose, from the ICU built into Node:
//   node tools/cldr-supplement.mjs > src/Core/Localization/cldr-supplement.json
const letters = [..."abcdefghijklmnopqrstuvwxyz"];
const pairs = letters.flatMap((first) => letters.map((second) => first + second));
const triples = pairs.flatMap((pair) => letters.map((third) => pair + third));
const otherScripts = [
  "az-Cyrl",
  "bs-Cyrl",
  "ff-Adlm",
  "ks-Deva",
  "pa-Arab",
  "sd-Deva",
  "shi-Latn",
  "sr-Latn",
  "uz-Arab",
  "uz-Cyrl",
  "vai-Latn",
];
const regionalVariants = ["es-MX", "es-US", "es-419", "en-AU"];
const monday = 1;

function narrowWeekdays(locale) {
  const format = new Intl.DateTimeFormat(locale, { weekday: "narrow", timeZone: "UTC" });
  const firstSunday = 4;
  return Array.from({ length: 7 }, (_, index) => format.format(Date.UTC(1970, 0, firstSunday + index))).join("|");
}

function firstDay(region) {
  const locale = new Intl.Locale(`und-${region}`);
  return (locale.getWeekInfo?.() ?? locale.weekInfo).firstDay % 7;
}

const locales = Intl.DateTimeFormat.supportedLocalesOf([
  ...pairs,
  ...triples,
  ...otherScripts,
  ...regionalVariants,
]).sort();
const regions = pairs.map((pair) => pair.toUpperCase()).filter((region) => firstDay(region) !== monday);
console.log(
  JSON.stringify(
    {
      source: `Unicode CLDR ${process.versions.cldr}, under the Unicode License v3`,
      firstDayByRegion: Object.fromEntries(regions.map((region) => [region, firstDay(region)])),
      narrowWeekdays: Object.fromEntries(locales.map((locale) => [locale, narrowWeekdays(locale)])),
    },
    null,
    2,
  ),
);
