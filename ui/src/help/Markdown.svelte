<!-- Draws Markdown as elements. Raw HTML is left out, and a link is a button that stays within the help. -->
<script lang="ts">
  import type { Token } from "marked";
  import { t } from "../lib/i18n.svelte";
  import { help } from "./help.svelte";
  import { known } from "./markdown";
  import Marked from "./Marked.svelte";
  import { type PageName, pictureAt, targetOf } from "./pages";
  import Picture from "./Picture.svelte";

  const { tokens, page, query }: { tokens: Token[]; page: PageName; query?: string } = $props();
  const TAGS: Partial<Record<string, string>> = {
    paragraph: "p",
    strong: "strong",
    em: "em",
    blockquote: "blockquote",
  };
</script>

{#snippet draw(tokens: Token[] | undefined)}
  {#each known(tokens) as token, index (index)}
    {#if token.type === "list"}
      <svelte:element this={token.ordered ? "ol" : "ul"}>
        {#each token.items as item, index (index)}<li>{@render draw(item.tokens)}</li>{/each}
      </svelte:element>
    {:else if token.type === "table"}
      <table class:stacked={token.header.length > 2}>
        <thead>
          <tr>
            {#each token.header as cell, column (column)}<th>{@render draw(cell.tokens)}</th>{/each}
          </tr>
        </thead>
        <tbody>
          {#each token.rows as row, index (index)}
            <tr>
              {#each row as cell, column (column)}
                <td data-heading={token.header[column]?.text}>{@render draw(cell.tokens)}</td>
              {/each}
            </tr>
          {/each}
        </tbody>
      </table>
    {:else if token.type === "link"}
      {@const target = targetOf(token.href, page)}
      {#if target}
        <button class="link" onclick={() => help.go(target)}>{@render draw(token.tokens)}</button>
      {:else if /^[\w-]+\.md/.test(token.href)}
        {@render draw(token.tokens)} ({t("help-elsewhere", { file: `docs/${token.href.split("#")[0]}` })})
      {:else}
        {@render draw(token.tokens)}
      {/if}
    {:else if token.type === "image"}
      <Picture src={pictureAt(token.href)} name={token.text} />
    {:else if token.type === "code"}
      <pre><Marked text={token.text} {query} /></pre>
    {:else if token.type === "codespan"}
      <code><Marked text={token.text} {query} /></code>
    {:else if "tokens" in token && token.tokens}
      <svelte:element this={TAGS[token.type] ?? "span"}>{@render draw(token.tokens)}</svelte:element>
    {:else if token.type === "text" || token.type === "escape"}
      <Marked text={token.text} {query} />
    {/if}
  {/each}
{/snippet}

{@render draw(tokens)}

<style>
  ol,
  ul {
    display: grid;
    gap: 4px;
    padding-left: 22px;
  }
  em {
    font-style: normal;
    font-weight: 600;
  }
  pre,
  code {
    border-radius: 4px;
    background: var(--shade);
    font: 0.9rem monospace;
    overflow-wrap: anywhere;
    white-space: pre-wrap;
  }
  pre {
    margin: 0;
    padding: 6px 8px;
  }
  button.link {
    min-height: 0;
    text-decoration: underline;
  }
  table {
    table-layout: fixed;
  }
  th:first-child {
    width: 40%;
  }
  td {
    padding-right: 8px;
    vertical-align: top;
  }
  /* More than two columns do not fit side by side, so each cell gets a line with its heading. */
  .stacked thead {
    display: none;
  }
  .stacked tr {
    display: block;
    padding: 6px 0;
    border-bottom: 1px solid var(--line);
  }
  .stacked td {
    display: block;
    padding: 0;
    border: 0;
  }
  .stacked td::before {
    content: attr(data-heading) ": ";
    color: var(--muted);
  }
</style>
