<!-- Opens a finding's rule. It is no button, since a district that is open for reading disables those in its forms. -->
<script lang="ts">
  import type { Finding } from "../lib/bindings";
  import { t } from "../lib/i18n.svelte";
  import * as Icon from "../lib/icons";
  import { help } from "./help.svelte";

  const { finding, words }: { finding: Finding; words: string } = $props();

  function open(event: (MouseEvent | KeyboardEvent) & { currentTarget: HTMLElement }): void {
    event.preventDefault();
    event.currentTarget.focus();
    help.openRule(finding);
  }
</script>

<span
  role="button"
  tabindex="0"
  title={t("help-open-rule")}
  data-rule={finding.rule}
  onclick={open}
  onkeydown={(event) => [" ", "Enter"].includes(event.key) && open(event)}
>
  <Icon.Help />{words}
</span>

<style>
  span {
    display: inline-flex;
    align-items: baseline;
    gap: 3px;
    color: var(--accent);
    cursor: pointer;
  }
  span :global(svg) {
    width: 1em;
    height: 1em;
    align-self: center;
  }
  span:hover {
    text-decoration: underline;
  }
</style>
