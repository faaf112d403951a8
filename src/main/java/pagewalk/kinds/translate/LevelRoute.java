package pagewalk.kinds.translate;

import java.util.Optional;

/** The way through a multilevel table, whether it is laid out or dumped. */
interface LevelRoute extends Route {
  LevelQuestions questions(Context context);

  @Override
  default boolean needsPage() {
    return false;
  }

  @Override
  default Optional<String> deadEnd(Context context) {
    return questions(context).deadEnd();
  }

  @Override
  default String working(Context context) {
    return questions(context).working();
  }
}
