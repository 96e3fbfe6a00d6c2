/** The pages of the help: two from `docs`, and three that are put together from the catalogues. */
import guide from "../../../docs/anleitung.md?raw";
import privacy from "../../../docs/it-und-datenschutz.md?raw";
import type { RuleExplanation } from "../lib/bindings";
import { locale, say, t } from "../lib/i18n.svelte";
import { type Section, sectionsOf } from "./markdown";
import { TERMS } from "./terms";

export type PageName = "guide" | "terms" | "rules" | "keys" | "privacy";

export interface Page {
  name: PageName;
  language: string;
  sections: Section[];
}

const FILES: Partial<Record<string, PageName>> = { "anleitung.md": "guide", "it-und-datenschutz.md": "privacy" };
const KEY_GROUPS = ["anywhere", "tables", "crosses", "elsewhere"];
const pictures = import.meta.glob<string>("../../../docs/images/*", { query: "?url", import: "default", eager: true });

/** All pages, in the order of the table of contents. */
export function allPages(rules: RuleExplanation[]): Page[] {
  const { language } = locale;
  return [
    { name: "guide", language: "de", sections: sectionsOf(guide) },
    { name: "terms", language, sections: termSections() },
    { name: "rules", language, sections: ruleSections(rules) },
    { name: "keys", language, sections: keySections() },
    { name: "privacy", language: "de", sections: sectionsOf(privacy) },
  ];
}

function termSections(): Section[] {
  const terms = TERMS.toSorted((one, other) => t(`term-${one}`).localeCompare(t(`term-${other}`), locale.language));
  const entries = terms.map((term) => `### ${t(`term-${term}`)}\n${t(`term-${term}-about`)}`);
  return sectionsOf([`# ${t("help-tab-terms")}`, t("help-terms-intro"), ...entries].join("\n\n"));
}

/** A rule's section has the rule's name as its anchor, by which a finding asks for it. */
function ruleSections(rules: RuleExplanation[]): Section[] {
  const sections = sectionsOf(`# ${t("help-tab-rules")}\n${t("help-rules-intro")}`);
  for (const [index, rule] of rules.entries()) {
    if (rule.category.id !== rules[index - 1]?.category.id) sections.push(...sectionsOf(`## ${say(rule.category)}`));
    const parts = { about: rule.about, why: rule.why, level: rule.level, states: rule.states };
    const lines = Object.entries(parts).map(([part, words]) => `**${t(`rule-part-${part}`)}:** ${say(words)}`);
    const sources = `**${t("rule-part-source")}:** ${rule.sources.map(say).join("; ")}`;
    const markdown = [`### ${say(rule.title)}`, ...lines, sources].join("\n\n");
    sections.push(...sectionsOf(markdown).map((section) => ({ ...section, anchor: rule.name })));
  }
  return sections;
}

function keySections(): Section[] {
  const tables = KEY_GROUPS.map(
    (group) => `## ${t(`keys-${group}`)}\n${t("keys-heading")}\n---|---\n${t(`keys-${group}-rows`)}`,
  );
  return sectionsOf([`# ${t("help-tab-keys")}`, t("keys-intro"), ...tables].join("\n\n"));
}

/** Where a link on `page` leads within the help. A link to any other file leads nowhere. */
export function targetOf(href: string, page: PageName): { page: PageName; anchor?: string } | undefined {
  const [file, anchor] = href.split("#");
  const target = file ? FILES[file] : page;
  return target && { page: target, anchor };
}

/** The address of a bundled picture. */
export const pictureAt = (href: string): string | undefined => pictures[`../../../docs/${href}`];
