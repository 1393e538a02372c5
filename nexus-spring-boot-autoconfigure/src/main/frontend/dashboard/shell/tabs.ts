import { ChartNoAxesGantt, Clock, Gauge, KeyRound, Network, Plug, Radio } from "@lucide/vue";
import { computed } from "vue";
import ArchitectureView from "../architecture/ArchitectureView.vue";
import AuthView from "../auth/AuthView.vue";
import CronsView from "../crons/CronsView.vue";
import EndpointsView from "../endpoints/EndpointsView.vue";
import RateLimitsView from "../ratelimits/RateLimitsView.vue";
import { place } from "../state/place";
import TopicsView from "../topics/TopicsView.vue";
import TracesView from "../traces/TracesView.vue";

export const TABS = [
  { id: "architecture", label: "Architecture", icon: Network, view: ArchitectureView },
  { id: "endpoints", label: "Endpoints", icon: Plug, view: EndpointsView },
  { id: "traces", label: "Traces", icon: ChartNoAxesGantt, view: TracesView },
  { id: "topics", label: "Topics", icon: Radio, view: TopicsView },
  { id: "crons", label: "Crons", icon: Clock, view: CronsView },
  { id: "ratelimits", label: "Rate limits", icon: Gauge, view: RateLimitsView },
  { id: "auth", label: "Auth", icon: KeyRound, view: AuthView },
] as const;

export const tab = computed(() => TABS.find(({ id }) => id === place.value.tab) ?? TABS[0]);
