module consumer {
    requires dev.pergola.java2d;
}
