// The steps of DashboardBrowserIT.
export * from "./dashboard/architecture.js";
export * from "./dashboard/connection.js";
export * from "./dashboard/controls.js";
export {
  endpointsShowContractsAndErrors,
  testerCallsEachTransport,
  tracesAreLiveAndFiltered,
} from "./dashboard/endpoints.js";
export { startTraffic, stopTraffic } from "./dashboard/traffic.js";
