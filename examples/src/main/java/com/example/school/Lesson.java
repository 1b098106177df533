package com.example.school;

import dev.csp.annotations.Domain;
import dev.csp.annotations.Var;

/** A lesson, whose time and room are to be found. */
class Lesson {
  final String subject;
  final String teacher;
  final String group;

  @Var
  @Domain(of = "slots")
  Slot slot;

  @Var
  @Domain(of = "rooms")
  String room;

  Lesson(String subject, String teacher, String group) {
    this.subject = subject;
    this.teacher = teacher;
    this.group = group;
  }
}
