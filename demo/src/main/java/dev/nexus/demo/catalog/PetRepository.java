package dev.nexus.demo.catalog;

import org.springframework.data.repository.CrudRepository;

interface PetRepository extends CrudRepository<Pet, Long> {}
