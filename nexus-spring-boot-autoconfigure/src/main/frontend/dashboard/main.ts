import { createApp } from "vue";
import "./style/theme.css";
import "./style/base.css";
import "./style/controls.css";
import "./style/layout.css";
import DashboardApp from "./shell/DashboardApp.vue";

createApp(DashboardApp).mount("#app");
