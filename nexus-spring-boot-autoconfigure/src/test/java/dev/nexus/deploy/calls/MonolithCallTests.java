package dev.nexus.deploy.calls;

class MonolithCallTests extends CallContract {

    @Override
    protected void start() {
        desk = unit("");
        library = desk;
    }
}
