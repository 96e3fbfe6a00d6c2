<!-- The sirens against which something is known, each with what that is. -->
<script lang="ts">
  import More from "../../components/More.svelte";
  import type { SirenReadiness } from "../../lib/bindings";
  import { day } from "../../lib/format";
  import { say, t } from "../../lib/i18n.svelte";
  import { navigation } from "../../lib/navigation.svelte";
  import { sirenKeys } from "./states";

  const { sirens }: { sirens: SirenReadiness[] } = $props();
  const hasGains = $derived(sirens.some(({ would_reach }) => would_reach !== null));

  function open(id: string): void {
    navigation.select("siren", sirenKeys([id]));
    navigation.go("proof");
  }
</script>

{#if sirens.length}
  <More items={sirens} step={5}>
    {#snippet children(shown)}
      <table>
        <thead>
          <tr>
            <th>{t("readiness-faulty")}</th><th>{t("readiness-seen")}</th>{#if hasGains}<th class="figure">
                {t("would-reach-heading")}
              </th>{/if}
          </tr>
        </thead>
        <tbody>
          {#each shown as { id, name, reasons, would_reach: count } (id)}
            <tr>
              <th scope="row"><button class="link" onclick={() => open(id)}>{id} {name}</button></th>
              <td>
                {#each reasons as { message, on }, index (index)}
                  <p>{on ? t("readiness-reason-on", { on: day(on), message }) : say(message)}</p>
                {/each}
              </td>
              {#if hasGains}<td class="figure">{count === null ? "–" : t("would-reach-short", { count })}</td>{/if}
            </tr>
          {/each}
        </tbody>
      </table>
    {/snippet}
  </More>
{/if}
