<!-- What has happened to the open file that the user has not done. -->
<script lang="ts">
  import Failure from "../components/Failure.svelte";
  import Notice from "../components/Notice.svelte";
  import UnlockDialog from "../history/UnlockDialog.svelte";
  import { lockedPath } from "../lib/api";
  import type { DistrictStatus } from "../lib/bindings";
  import { say, t } from "../lib/i18n.svelte";
  import * as Icon from "../lib/icons";
  import { session } from "../lib/session.svelte";

  const { status }: { status: DistrictStatus } = $props();
  /** A colleague has set or changed the password. */
  const locked = $derived(lockedPath(session.trouble));
</script>

{#if locked}
  <UnlockDialog path={locked} onunlocked={() => session.refresh()} onclose={() => session.close()} />
{:else if session.trouble}
  <div><Failure error={session.trouble} /></div>
{/if}
{#if status.backup_failure}<div><Notice tone="warning">{say(status.backup_failure)}</Notice></div>{/if}
{#if session.news}
  <div>
    <Notice>{session.news}</Notice>
    <button class="icon" aria-label={t("ui-close")} onclick={() => (session.news = "")}><Icon.Close /></button>
  </div>
{/if}

<style>
  div {
    display: grid;
    grid-template-columns: 1fr auto;
    gap: 8px;
    padding: 6px 12px;
    border-top: 1px solid var(--line);
  }
</style>
