<script lang="ts">
  import Empty from "../../components/Empty.svelte";
  import ReadinessMark from "../../components/ReadinessMark.svelte";
  import Terms from "../../help/Terms.svelte";
  import * as Icon from "../../lib/icons";
  import OpenFaults from "../../operation/OpenFaults.svelte";
  import Failure from "../../components/Failure.svelte";
  import KeyLink from "../../components/KeyLink.svelte";
  import More from "../../components/More.svelte";
  import Notice from "../../components/Notice.svelte";
  import { call } from "../../lib/api";
  import { type Basis, choices } from "../../lib/bindings";
  import { hex, same } from "../../lib/format";
  import { say, t } from "../../lib/i18n.svelte";
  import { live } from "../../lib/live.svelte";
  import BasisSelect from "./BasisSelect.svelte";
  import DeviceLinks from "./DeviceLinks.svelte";

  let basis = $state<Basis>("plan");
  let started = $state(false);
  const result = live(() => (started ? call("warntag", { basis }) : undefined));
</script>

<section class="page stack">
  {#if started}
    <p class="muted"><Terms text={t("warntag-hint")} /></p>
    <div class="row bottom"><BasisSelect bind:basis /></div>
  {:else}
    <Empty title={t("empty-warntag")} about={t("warntag-hint")}>
      <div class="row bottom">
        <BasisSelect bind:basis />
        <button class="primary" onclick={() => (started = true)}><Icon.Start />{t("warntag-start")}</button>
      </div>
    </Empty>
  {/if}
  <Failure error={result.error} />
  <OpenFaults />
  {#if result.value}
    {@const { passed, summary, obstacles, failures, addresses, not_taking_part, analogue } = result.value}
    {@const isKnownToFail = obstacles.length > 0 || failures.some((failure) => !failure.is_unknown)}
    {@const { held } = result.value.basis}
    {@const passedTone = held ? "good" : "info"}
    <Notice tone={passed ? passedTone : isKnownToFail ? "error" : "warning"}>
      {#if !held}<p>{t("warntag-of-plan")}</p>{/if}
      <h2>{say(summary)}</h2>
      {#each obstacles.filter((obstacle) => !same(obstacle, summary)) as obstacle, index (index)}
        <p>{say(obstacle)}</p>
      {/each}
      <p>{say(result.value.basis.text)}</p>
    </Notice>
    <ul class="plain muted">
      {#each choices.Programme as [programme, label] (programme)}
        {@const sent = addresses[programme]}
        {#if sent}
          <li>
            {t("warntag-sends", { programme: t(label), address: `${sent.gssi}/${sent.sub} (0x${hex(sent.sub)})` })}
          </li>
        {/if}
      {/each}
    </ul>
    {#if not_taking_part.length}
      <details>
        <summary>{t("warntag-others", { count: not_taking_part.length })}</summary>
        <DeviceLinks kind="siren" ids={not_taking_part} />
      </details>
    {/if}
    {#if analogue.length}
      <details>
        <summary>{t("warntag-analogue", { count: analogue.length })}</summary>
        <DeviceLinks kind="siren" ids={analogue} />
      </details>
    {/if}
    {#if failures.length}
      <More items={failures}>
        {#snippet children(shown)}
          <table>
            <thead>
              <tr>
                <th>{t("kind-siren")}</th>
                <th>{t("warntag-sent")}</th>
                <th>{t("warntag-problem")}</th>
                <th>
                  {t("kind-sender")}
                </th>
              </tr>
            </thead>
            <tbody>
              {#each shown as { id, name, programme, problem, senders, is_unknown }, index (index)}
                <tr>
                  <td><KeyLink key={{ kind: "siren", key: id }} /> {name}</td>
                  <td>{t(`programme-${programme}`)}</td>
                  <td>
                    {#if held}<ReadinessMark state={is_unknown ? "unknown" : "faulty"} />{/if}
                    {say(problem)}
                  </td>
                  <td>{say(senders)}</td>
                </tr>
              {/each}
            </tbody>
          </table>
        {/snippet}
      </More>
    {/if}
  {/if}
</section>
