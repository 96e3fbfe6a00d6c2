<!-- The sirens against which something is known, each with what that is. -->
<script lang="ts">
  import More from "../../components/More.svelte";
  import type { SirenReadiness } from "../../lib/bindings";
  import { day } from "../../lib/format";
  import { say, t } from "../../lib/i18n.svelte";
  import { navigation } from "../../lib/navigation.svelte";
  import { sirenKeys } from "./states";

  const { sirens }: { sirens: SirenReadiness[] } = $props();

  function open(id: string): void {
    navigation.select("siren", sirenKeys([id]));
    navigation.go("proof");
  }
</script>

{#if sirens.length}
  <More items={sirens} step={5}>
    {#snippet children(shown)}
      <table>
        <thead><tr><th>{t("readiness-faulty")}</th><th>{t("readiness-seen")}</th></tr></thead>
        <tbody>
          {#each shown as { id, name, reasons } (id)}
            <tr>
              <th scope="row"><button class="link" onclick={() => open(id)}>{id} {name}</button></th>
              <td>
                {#each reasons as { message, on }, index (index)}
                  <p>{on ? t("readiness-reason-on", { on: day(on), message }) : say(message)}</p>
                {/each}
              </td>
            </tr>
          {/each}
        </tbody>
      </table>
    {/snippet}
  </More>
{/if}
