package dev.opsis.syntax.parse;

/** The kinds of global name. Two names of different kinds never clash. */
public enum NameSpace {
  TYPE,
  OADT,
  CONSTRUCTOR,
  FUNCTION
}
