package shop;

/** A second main class, which is not the application. */
public class Import {

    public static void main(String[] args) {
        System.out.println("Nothing to import");
        System.exit(0);
    }
}
