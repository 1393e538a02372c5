package dev.nexus.demo.catalog;

public enum Species {
    CAT,
    DOG,
    FISH,
    RABBIT
}
