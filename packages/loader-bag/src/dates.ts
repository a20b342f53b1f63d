const DATE = String.raw`(-?(?:[1-9]\d{4,}|\d{4}))-(\d\d)-(\d\d)`;
const ZONE = String.raw`(Z|[+-](?:(?:0\d|1[0-3]):[0-5]\d|14:00))?`;
const DATE_ONLY = new RegExp(`^${DATE}${ZONE}$`);
const DATE_TIME = new RegExp(
  String.raw`^${DATE}T(?:([01]\d|2[0-3]):([0-5]\d):([0-5]\d)(?:\.(\d+))?|(24):00:00(?:\.0+)?)${ZONE}$`,
);

const YEAR = String.raw`-?(?:[1-9]\d{4,}|\d{4})`;
const MONTH = "(?:0[1-9]|1[0-2])";
const DAY = String.raw`(?:0[1-9]|[12]\d|3[01])`;
const YEARS_AND_MONTHS = String.raw`(?:\d+Y)?(?:\d+M)?`;
const DAYS_AND_TIME = String.raw`(?:\d+D)?(?:T(?=\d)(?:\d+H)?(?:\d+M)?(?:\d+(?:\.\d+)?S)?)?`;

/** The datatypes of time that a `Date` cannot stand for. Their values stay text. */
export const TIME_FORMS = {
  time: String.raw`(?:(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?|24:00:00(?:\.0+)?)${ZONE}`,
  gYear: YEAR + ZONE,
  gYearMonth: `${YEAR}-${MONTH}${ZONE}`,
  gMonth: `--${MONTH}${ZONE}`,
  gMonthDay: `--${MONTH}-${DAY}${ZONE}`,
  gDay: `---${DAY}${ZONE}`,
  duration: `-?P(?=.)${YEARS_AND_MONTHS}${DAYS_AND_TIME}`,
  yearMonthDuration: `-?P(?=.)${YEARS_AND_MONTHS}`,
  dayTimeDuration: `-?P(?=.)${DAYS_AND_TIME}`,
};

/** Without a zone the time is UTC, so that it reads the same on every machine. */
export function parseDateTime(text: string): Date | undefined {
  const match = DATE_TIME.exec(text);
  if (!match) return undefined;
  const [, year, month, day, hours, minutes = "0", seconds = "0", fraction = "", endOfDay, zone] =
    match;
  const clock = ((Number(hours ?? endOfDay) * 60 + Number(minutes)) * 60 + Number(seconds)) * 1000;
  return toDate(year, month, day, clock + Number(fraction.slice(0, 3).padEnd(3, "0")), zone);
}

/** Midnight UTC of the day that is written, whatever its zone. */
export function parseDate(text: string): Date | undefined {
  const match = DATE_ONLY.exec(text);
  return match ? toDate(match[1], match[2], match[3], 0, undefined) : undefined;
}

function toDate(
  year: string,
  month: string,
  day: string,
  clockMs: number,
  zone: string | undefined,
): Date | undefined {
  const date = new Date(0);
  date.setUTCFullYear(Number(year), Number(month) - 1, Number(day));
  // Date would take 30 February for a day in March.
  if (date.getUTCMonth() !== Number(month) - 1) return undefined;
  const zoneMinutes =
    !zone || zone === "Z"
      ? 0
      : Number(`${zone[0]}1`) * (Number(zone.slice(1, 3)) * 60 + Number(zone.slice(4)));
  date.setTime(date.getTime() + clockMs - zoneMinutes * 60_000);
  return Number.isNaN(date.getTime()) ? undefined : date;
}

export function formatDate(date: Date, dayOnly: boolean): string {
  if (Number.isNaN(date.getTime())) throw new TypeError("the Date is invalid");
  // JavaScript pads a distant year to six digits and signs it; XML Schema allows neither.
  const text = date.toISOString().replace(/^(?:\+|(-))0{0,2}(?=\d{4})/, "$1");
  if (!dayOnly) return text;
  if (!text.endsWith("T00:00:00.000Z"))
    throw new TypeError("an xs:date takes a Date at midnight UTC, or it would lose the time");
  return text.slice(0, text.indexOf("T"));
}
