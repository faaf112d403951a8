package pagewalk.cli;

final class Main {}
