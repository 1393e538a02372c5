import { createRouter, createWebHistory, type RouteLocation } from "vue-router";
import { useVisitor } from "./visitor";
import CatalogView from "./views/CatalogView.vue";
import ChatView from "./views/ChatView.vue";
import CheckoutView from "./views/CheckoutView.vue";
import EditPetView from "./views/EditPetView.vue";
import LoginView from "./views/LoginView.vue";
import NewPetView from "./views/NewPetView.vue";
import NotFoundView from "./views/NotFoundView.vue";
import OrdersView from "./views/OrdersView.vue";

const petId = (route: RouteLocation) => ({ id: Number(route.params.id) });

// No page has the path of a GET route, such as /pets: after a reload the API would answer in its place.
export const router = createRouter({
  history: createWebHistory(),
  routes: [
    { path: "/", component: CatalogView },
    { path: "/login", component: LoginView },
    { path: "/chat", component: ChatView },
    { path: "/orders", component: OrdersView, meta: { needs: "user" } },
    { path: "/buy/:id(\\d+)", component: CheckoutView, props: petId, meta: { needs: "user" } },
    { path: "/new", component: NewPetView, meta: { needs: "admin" } },
    { path: "/edit/:id(\\d+)", component: EditPetView, props: petId, meta: { needs: "admin" } },
    { path: "/:unknown(.*)", component: NotFoundView },
  ],
});

// This only saves a visitor a form that would be refused. The server's guards decide.
router.beforeEach(async ({ meta, fullPath }) => {
  if (!meta.needs) {
    return true;
  }
  const { isAuthenticated, isAdmin, refresh } = useVisitor();
  await refresh();
  return (meta.needs === "admin" ? isAdmin : isAuthenticated).value || { path: "/login", query: { next: fullPath } };
});
