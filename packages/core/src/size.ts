const UNITS: Record<string, number> = {
  "": 1,
  b: 1,
  kb: 1e3,
  mb: 1e6,
  gb: 1e9,
  kib: 2 ** 10,
  mib: 2 ** 20,
  gib: 2 ** 30,
};

/** A count of bytes, or undefined if `size` is not a size. */
export function parseSize(size: unknown): number | undefined {
  if (typeof size === "number") return size >= 0 ? size : undefined;
  const match = typeof size === "string" && /^(\d+(?:\.\d+)?) ?(b|[kmg]i?b)?$/i.exec(size.trim());
  return match ? Math.round(Number(match[1]) * UNITS[match[2]?.toLowerCase() ?? ""]) : undefined;
}

export function formatSize(bytes: number): string {
  const unit = ["GB", "MB", "KB"].find((name) => bytes >= UNITS[name.toLowerCase()] * 0.9995);
  return unit ? `${Number((bytes / UNITS[unit.toLowerCase()]).toPrecision(3))} ${unit}` : `${bytes} B`;
}

/** Not `toLocaleString`, whose first call costs a build some 15 ms. */
export const formatNumber = (count: number): string => String(count).replace(/\B(?=(\d{3})+$)/g, ",");

export const formatCount = (count: number, noun: string): string =>
  `${formatNumber(count)} ${noun}${count === 1 ? "" : "s"}`;

export const sum = <T>(items: T[], measure: (item: T) => number): number =>
  items.reduce((total, item) => total + measure(item), 0);
