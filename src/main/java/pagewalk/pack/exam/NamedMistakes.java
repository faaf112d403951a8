package pagewalk.pack.exam;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import pagewalk.puzzle.Hints;
import pagewalk.puzzle.Reply;
import pagewalk.puzzle.mistake.ConfirmedMistake;
import pagewalk.puzzle.mistake.Evidence;

/** The wrong answers of a paper, each diagnosed from the evidence of the whole paper. */
final class NamedMistakes {
  private record Wrong(int question, StudentAnswers.Answer answer, Evidence.Answer weighed) {
    ConfirmedMistake.Case shown() {
      Hints right = answer.part().hints();
      return new ConfirmedMistake.Case(
          question, "question " + question, answer.said(), right.move(), right.because());
    }
  }

  private final List<Wrong> wrong = new ArrayList<>();
  private final IdentityHashMap<StudentAnswers.Answer, Reply> replies = new IdentityHashMap<>();

  NamedMistakes(List<StudentAnswers> questions) {
    Evidence evidence = new Evidence();
    for (int index = 0; index < questions.size(); index++) {
      for (StudentAnswers.Answer answer : questions.get(index).answers()) {
        Evidence.Answer weighed =
            new Evidence.Answer(
                answer.reply(), answer.part().prompt(0, "").alternativesTo(answer.move()));
        evidence.add(weighed);
        if (!answer.reply().moved()) {
          wrong.add(new Wrong(index + 1, answer, weighed));
        }
      }
    }
    wrong.forEach(each -> replies.put(each.answer(), evidence.name(each.weighed())));
  }

  Reply replyTo(StudentAnswers.Answer answer) {
    return replies.getOrDefault(answer, answer.reply());
  }

  /** The id of each wrong answer that has one, in order, or of only those that are confirmed. */
  List<String> ids(boolean confirmedOnly) {
    return wrong.stream()
        .map(each -> replyTo(each.answer()))
        .filter(reply -> confirmedOnly ? reply.confirmed() : !reply.diagnosis().isEmpty())
        .map(Reply::diagnosis)
        .toList();
  }

  /** Commonest first. */
  List<ConfirmedMistake> confirmed() {
    return ids(true).stream()
        .distinct()
        .map(id -> new ConfirmedMistake(id, cases(id)))
        .sorted(Comparator.comparingInt(mistake -> -mistake.cases().size()))
        .toList();
  }

  private List<ConfirmedMistake.Case> cases(String id) {
    return wrong.stream()
        .filter(each -> each.weighed().isExplainedBy(id))
        .map(Wrong::shown)
        .toList();
  }
}
