<script lang="ts">
  import type { RecordKey } from "../lib/bindings";
  import { keyText } from "../lib/format";
  import { t } from "../lib/i18n.svelte";
  import { navigation } from "../lib/navigation.svelte";

  interface Props {
    key: RecordKey;
    /** What the link says in place of the key. */
    label?: string;
    field?: string | null;
    withKind?: boolean;
  }
  const { key, label, field, withKind = false }: Props = $props();
</script>

<button type="button" class="link" onclick={() => navigation.reveal(key, field)}>
  {withKind ? `${t(`kind-${key.kind}`)} ` : ""}{label ?? keyText(key)}
</button>
