import { useRouter } from "vue-router";

/** Returns a function that leaves a form once its call succeeds. A failure is in the `error` that the form shows. */
export function useOnward() {
  const router = useRouter();
  return (call: Promise<unknown>, to: string) =>
    call.then(
      () => router.replace(to),
      () => undefined,
    );
}
