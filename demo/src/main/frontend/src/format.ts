const EUROS = new Intl.NumberFormat("en", { style: "currency", currency: "EUR" });
const DAY = new Intl.DateTimeFormat("en", { dateStyle: "medium" });
const TIME = new Intl.DateTimeFormat("en", { timeStyle: "short" });

export const euros = (amount: number) => EUROS.format(amount);

export const timeOf = (instant: string) => TIME.format(new Date(instant));

/** Takes an instant or a date. A date is given a time, since alone it would be read as midnight in UTC. */
export const dayOf = (text: string) => DAY.format(new Date(text.includes("T") ? text : `${text}T00:00`));
