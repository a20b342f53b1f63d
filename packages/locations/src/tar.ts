// A file of its own, so that a program that meets no tar archive never loads this.
export { TarContainer } from "@holdall/container-tar";
