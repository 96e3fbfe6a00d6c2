<!-- What is proven about a siren, what is open, and how to close it. -->
<script lang="ts">
  import Failure from "../../components/Failure.svelte";
  import Mark from "../../components/Mark.svelte";
  import Notice from "../../components/Notice.svelte";
  import Terms from "../../help/Terms.svelte";
  import { call } from "../../lib/api";
  import type { DescribedFact, FactGroup, SirenProof } from "../../lib/bindings";
  import { say, t } from "../../lib/i18n.svelte";
  import { live } from "../../lib/live.svelte";
  import ReadinessNotice from "../readiness/ReadinessNotice.svelte";
  import ControllerStatements from "./ControllerStatements.svelte";
  import NextSteps from "./NextSteps.svelte";
  import ProofEntries from "./ProofEntries.svelte";
  import { proofTone, statusTones } from "./tones";

  const { siren }: { siren: string } = $props();
  const fetched = live(() => call("proof", { siren }));
  /** These notes are questions, which come with their answers. */
  const ASKED_BELOW = ["proof-other-labels", "proof-first-serial"];

  /** A group of which nothing is known needs no list of its facts. */
  function worthListing(proof: SirenProof, group: FactGroup): DescribedFact[] {
    const unconfirmed = proof.facts.filter((fact) => fact.kind === group.kind && fact.status !== "confirmed");
    return unconfirmed.filter((fact) => fact.problems.length > 0 || group.confirmed > 0);
  }
</script>

<Failure error={fetched.error} />
{#if fetched.value}
  {@const proof = fetched.value}
  <ReadinessNotice readiness={proof.readiness} />
  <h3><Terms text={t("proof-of-controller")} /></h3>
  <Notice tone={proofTone(proof)}>
    <p><strong>{say(proof.label)}:</strong> {say(proof.summary)}</p>
    {#each proof.notes.filter(({ id }) => !ASKED_BELOW.includes(id)) as note (note.id)}<p>{say(note)}</p>{/each}
  </Notice>
  <ControllerStatements {siren} />
  <NextSteps {proof} />
  {#if proof.groups.length}
    <table>
      <thead><tr><th>{t("proof-what")}</th><th>{t("proof-status")}</th><th>{t("proof-details")}</th></tr></thead>
      <tbody>
        {#each proof.groups as group (group.kind)}
          <tr>
            <th scope="row"><Terms text={t(`fact-kind-${group.kind}`)} /></th>
            <td class="status"><Mark tone={statusTones[group.status]} /> {say(group.summary)}</td>
            <td>
              {#each worthListing(proof, group) as fact, index (index)}
                <p class:error={fact.status === "contradicted"}>
                  {say(fact.label)}: {fact.problems.map(say).join(" ") || t("fact-status-open")}
                </p>
              {/each}
              {#each group.confirmations as words, index (index)}<p class="muted">{say(words)}</p>{/each}
            </td>
          </tr>
        {/each}
      </tbody>
    </table>
  {/if}
  <ProofEntries {siren} />
{/if}

<style>
  .status {
    white-space: nowrap;
  }
</style>
