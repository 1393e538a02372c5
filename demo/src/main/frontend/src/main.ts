import { createApp } from "vue";
import PetShop from "./PetShop.vue";
import { router } from "./router";
import "./style.css";

createApp(PetShop).use(router).mount("#app");
