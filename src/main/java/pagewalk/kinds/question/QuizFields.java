package pagewalk.kinds.question;

import static pagewalk.input.json.Field.optional;

import java.util.List;
import pagewalk.input.json.Field;
import pagewalk.input.json.ObjectShape;
import pagewalk.input.json.Shape;

/** The fields of a question that its author words and answers. */
final class QuizFields {
  private static final Field<?> UNIT =
      optional(
          "unit",
          Shape.text(),
          "The unit of a numeric answer, such as \"ns\". The player is told it, and a plain number"
              + " is in it.");
  private static final Field<?> TOLERANCE =
      optional(
          "tolerance",
          Shape.text(),
          "How far off a numeric answer may be: an amount, or a share of the answer such as"
              + " \"2%\".");
  private static final Field<?> WHY =
      optional("why", Shape.text(), "Shown once the question is answered.");

  static final List<Field<?>> PART =
      List.of(
          Field.required("text", Shape.text(), "What this part asks."),
          Field.required("answer", Shape.text(), "A number, such as 12 or \"8.2 us\"."),
          UNIT,
          TOLERANCE,
          WHY);

  static final List<Field<?>> ALL =
      List.of(
          optional(
              "text",
              Shape.text(),
              "A question of your own, with 'choices', 'order', a numeric 'answer' or 'parts'."),
          optional("choices", Shape.text().list(), "From 2 to 12 answers to choose from."),
          optional(
              "answer",
              Shape.text().orList(),
              "The text of the right choice, or a list of which any one is right. With no"
                  + " 'choices', a number."),
          optional(
              "select",
              Shape.text().orList(),
              "In place of 'answer': the choices that apply, all of which the player must select."),
          optional(
              "order",
              Shape.text().list(),
              "From 2 to 12 items, first to last. They are shown alphabetically."),
          UNIT,
          TOLERANCE,
          optional(
              "parts",
              ObjectShape.of(PART).list(),
              "Several numbers to ask for, each with its own answer."),
          WHY);

  private QuizFields() {}
}
