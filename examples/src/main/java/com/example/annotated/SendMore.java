package com.example.annotated;

import dev.csp.annotations.Constraint;
import dev.csp.annotations.Domain;
import dev.csp.annotations.Var;

/** SEND + MORE = MONEY, with a different digit for each letter. */
@Constraint("alldiff(s, e, n, d, m, o, r, y)")
class SendMore {
  @Var
  @Domain(min = 1, max = 9)
  int s, m;
  @Var
  @Domain(min = 0, max = 9)
  int e, n, d, o, r, y;

  @Constraint
  boolean addsUp() {
    int send = 1000 * s + 100 * e + 10 * n + d;
    int more = 1000 * m + 100 * o + 10 * r + e;
    return send + more == 10000 * m + 1000 * o + 100 * n + 10 * e + y;
  }
}
