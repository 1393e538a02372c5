import cat from "./pictures/cat.svg";
import dog from "./pictures/dog.svg";
import fish from "./pictures/fish.svg";
import rabbit from "./pictures/rabbit.svg";
import type { Species } from "./sdk/nexus";

/** A constant that is added to the Java enum is a compile error here until it has a picture. */
export const SPECIES: Record<Species, { label: string; picture: string; tint: string }> = {
  CAT: { label: "Cat", picture: cat, tint: "#e9e4f5" },
  DOG: { label: "Dog", picture: dog, tint: "#fbe8cd" },
  FISH: { label: "Fish", picture: fish, tint: "#d9edf7" },
  RABBIT: { label: "Rabbit", picture: rabbit, tint: "#d5e8cf" },
};
