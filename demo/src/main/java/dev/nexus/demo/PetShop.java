package dev.nexus.demo;

import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;

@SpringBootApplication
public class PetShop {

    public static void main(String[] args) {
        SpringApplication.run(PetShop.class, args);
    }
}
