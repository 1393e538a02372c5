const WHOLE = new Intl.NumberFormat("en");
const SHORT = new Intl.NumberFormat("en", { notation: "compact", maximumFractionDigits: 1 });
const THREE_DIGITS = new Intl.NumberFormat("en", { maximumSignificantDigits: 3 });
const TIME = new Intl.DateTimeFormat("en", { timeStyle: "medium", hourCycle: "h23" });
const DAY = new Intl.DateTimeFormat("en", { month: "short", day: "numeric" });

export const UNITS = [
  { symbol: "d", name: "days", ms: 86_400_000 },
  { symbol: "h", name: "hours", ms: 3_600_000 },
  { symbol: "min", name: "minutes", ms: 60_000 },
  { symbol: "s", name: "seconds", ms: 1000 },
  { symbol: "ms", name: "milliseconds", ms: 1 },
] as const;

export const count = (value: number): string => WHOLE.format(value);

export const shortCount = (value: number): string => SHORT.format(value);

export const rate = (perSecond: number): string =>
  `${shortCount(perSecond >= 10 ? Math.round(perSecond) : perSecond)}/s`;

export const plural = (value: number, noun: string): string => `${count(value)} ${noun}${value === 1 ? "" : "s"}`;

export const capitalized = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1).toLowerCase();

export function percent(part: number, whole: number): string {
  const share = whole ? (100 * part) / whole : 0;
  return share > 0 && share < 0.1 ? "<0.1%" : `${SHORT.format(share)}%`;
}

export function duration(ms: number | undefined): string {
  if (ms === undefined) {
    return "–";
  }
  const unit = UNITS.find((one) => ms >= one.ms) ?? UNITS[4];
  return `${THREE_DIGITS.format(Math.round((100 * ms) / unit.ms) / 100)} ${unit.symbol}`;
}

/** The largest unit that a period is a whole number of. */
export function unitOf(ms: number): (typeof UNITS)[number] {
  return UNITS.find((unit) => ms % unit.ms === 0) ?? UNITS[4];
}

/** Such as `in 4 min` or `12 s ago`. */
export function relative(instant: string, now: number): string {
  const ms = Date.parse(instant) - now;
  const unit = UNITS.slice(0, -1).find((one) => Math.abs(ms) >= one.ms);
  const amount = unit && `${Math.floor(Math.abs(ms) / unit.ms)} ${unit.symbol}`;
  return !amount ? "just now" : ms > 0 ? `in ${amount}` : `${amount} ago`;
}

/** The viewer's time of day, with the date unless it is today. */
export function clock(instant: string): string {
  const date = new Date(instant);
  return (date.toDateString() === new Date().toDateString() ? "" : `${DAY.format(date)}, `) + TIME.format(date);
}

/** Whether the texts together have every word of the search, in any case. */
export function matches(search: string, ...texts: (string | undefined)[]): boolean {
  const all = texts.join(" ").toLowerCase();
  return search
    .toLowerCase()
    .split(/\s+/)
    .every((word) => all.includes(word));
}
