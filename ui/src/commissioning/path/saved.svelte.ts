/** The reports and packages that were saved in this sitting. The district itself keeps no note of them. */
import { SvelteSet } from "svelte/reactivity";
import { session } from "../../lib/session.svelte";

type Product = "report" | "package";

const saved = new SvelteSet<string>();

function key(siren: string, product: Product): string {
  return JSON.stringify([session.status?.path, siren, product]);
}

export function noteSaved(siren: string, product: Product): void {
  saved.add(key(siren, product));
}

export function wasSaved(siren: string, product: Product): boolean {
  return saved.has(key(siren, product));
}
