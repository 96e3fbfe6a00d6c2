<!-- Warns of a new password that is quickly guessed. -->
<script lang="ts">
  import Notice from "../components/Notice.svelte";
  import { call } from "../lib/api";
  import { say } from "../lib/i18n.svelte";
  import { answerTo } from "../lib/live.svelte";

  const { password }: { password: string } = $props();
  const weakness = answerTo(() => (password ? call("password_weakness", { password }) : undefined));
</script>

{#if weakness.value}<Notice tone="warning">{say(weakness.value)}</Notice>{/if}
