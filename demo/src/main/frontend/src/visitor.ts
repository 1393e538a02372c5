import { computed } from "vue";
import { useAuth } from "./sdk/nexus";

export function useVisitor() {
  const auth = useAuth();
  return { ...auth, isAdmin: computed(() => auth.user.value?.roles.includes("admin") ?? false) };
}
