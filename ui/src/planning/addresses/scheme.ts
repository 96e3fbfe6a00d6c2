/** A district's scheme as its form holds it: every number as text in the scheme's own notation. */
import { choices, type DistrictScheme, type Notation, type Programme } from "../../lib/bindings";

export interface TypedScheme {
  notation: Notation;
  digits: number;
  prefixes: Partial<Record<Programme, string>>;
  first_area: string;
  last_area: string;
  district_address: string;
}

/** Thrown with what was typed. */
export class NotANumber extends Error {}

const BASE: Record<Notation, number> = { dec: 10, hex: 16 };
const DIGITS: Record<Notation, RegExp> = { dec: /^\d{1,5}$/, hex: /^(0x)?[\da-f]{1,4}$/i };

export function written(value: number | undefined, notation: Notation, digits = 1): string {
  return value?.toString(BASE[notation]).toUpperCase().padStart(digits, "0") ?? "";
}

function read(typed: string, notation: Notation): number {
  if (!DIGITS[notation].test(typed.trim())) throw new NotANumber(typed);
  return parseInt(typed, BASE[notation]);
}

function readOptional(typed: string | undefined, notation: Notation): number | null {
  return typed?.trim() ? read(typed, notation) : null;
}

/** No prefix is suggested, since a number that is merely left standing would be taken for the district's. */
export function typedFrom(scheme: DistrictScheme | undefined): TypedScheme {
  if (!scheme)
    return { notation: "dec", digits: 4, prefixes: {}, first_area: "0001", last_area: "9999", district_address: "" };
  const { notation, digits } = scheme;
  const prefixes: TypedScheme["prefixes"] = {};
  for (const [programme] of choices.Programme) prefixes[programme] = written(scheme.prefixes[programme], notation);
  return {
    notation,
    digits,
    prefixes,
    first_area: written(scheme.first_area, notation, digits),
    last_area: written(scheme.last_area, notation, digits),
    district_address: written(scheme.district_address, notation, digits),
  };
}

/** A JSON merge patch, in which null takes away what the scheme had before. */
export function patchFrom(typed: TypedScheme): object {
  const { notation, digits } = typed;
  const prefixes: Partial<Record<Programme, number | null>> = {};
  for (const [programme] of choices.Programme) prefixes[programme] = readOptional(typed.prefixes[programme], notation);
  return {
    notation,
    digits,
    prefixes,
    first_area: read(typed.first_area, notation),
    last_area: read(typed.last_area, notation),
    district_address: readOptional(typed.district_address, notation),
  };
}
