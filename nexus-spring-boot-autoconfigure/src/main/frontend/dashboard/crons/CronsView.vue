<script setup lang="ts">
import { Clock, Cog } from "@lucide/vue";
import { post, route } from "../api/http";
import type { Crons, Workers } from "../api/types";
import { act } from "../state/actions";
import { feed } from "../state/feed";
import { place } from "../state/place";
import { vReveal } from "../state/reveal";
import EmptyState from "../widgets/EmptyState.vue";
import FeedState from "../widgets/FeedState.vue";
import PageHeading from "../widgets/PageHeading.vue";
import TitledSection from "../widgets/TitledSection.vue";
import CronCard from "./CronCard.vue";
import WorkerCard from "./WorkerCard.vue";

const DONE = { trigger: "Started", pause: "Paused", resume: "Resumed" };

const crons = feed<Crons>("crons", { everyMs: 2000 });
const workers = feed<Workers>("workers", { everyMs: 2000 });

function command(name: string, verb: keyof typeof DONE) {
  return act(post(route("crons", name, verb)), `${DONE[verb]} ${name}.`, [crons]);
}
</script>

<template>
  <div class="page stack loose">
    <PageHeading
      title="Crons and workers"
      hint="Work that runs on a schedule, or for as long as the application does."
    />
    <div class="columns">
      <TitledSection title="Crons">
        <FeedState v-slot="{ data }" :of="crons" what="the crons">
          <CronCard
            v-for="cron in data.crons"
            :key="cron.name"
            v-reveal="cron.name === place.cron"
            :cron="cron"
            :selected="cron.name === place.cron"
            @command="command(cron.name, $event)"
          />
          <div v-if="!data.crons.length" class="card">
            <EmptyState :icon="Clock" title="No crons"
              >Put <code>@AsCron</code> on a method to run it on a schedule.</EmptyState
            >
          </div>
        </FeedState>
      </TitledSection>
      <TitledSection title="Workers">
        <FeedState v-slot="{ data }" :of="workers" what="the workers">
          <WorkerCard
            v-for="worker in data.workers"
            :key="worker.name"
            v-reveal="worker.name === place.worker"
            :worker="worker"
            :selected="worker.name === place.worker"
          />
          <div v-if="!data.workers.length" class="card">
            <EmptyState :icon="Cog" title="No workers"
              >Put <code>@AsWorker</code> on a method to keep it running.</EmptyState
            >
          </div>
        </FeedState>
      </TitledSection>
    </div>
  </div>
</template>

<style scoped>
.columns {
  display: grid;
  grid-template-columns: minmax(0, 2fr) minmax(0, 1fr);
  gap: 24px;
}

@media (width < 1000px) {
  .columns {
    grid-template-columns: minmax(0, 1fr);
  }
}
</style>
