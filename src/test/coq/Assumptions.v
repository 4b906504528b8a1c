(** .ci/proofs expects each of these to be closed under the global context. *)
From TokenSwap Require Checker Reduction.

Print Assumptions Checker.check_sound.
Print Assumptions Reduction.reduction_correct.
