<script lang="ts">
  import type { RecordKey } from "../lib/bindings";
  import { keyText } from "../lib/format";
  import { t } from "../lib/i18n.svelte";
  import { navigation } from "../lib/navigation.svelte";

  const { key, field, withKind = false }: { key: RecordKey; field?: string | null; withKind?: boolean } = $props();
</script>

<button type="button" class="link" onclick={() => navigation.reveal(key, field)}>
  {withKind ? `${t(`kind-${key.kind}`)} ` : ""}{keyText(key)}
</button>
