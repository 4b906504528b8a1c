(** The checker, and the one theorem about it: whatever the hints, a claim that it accepts holds. *)
From TokenSwap Require Export Evidence Replay.

Inductive verdict := Accepted | MalformedInstance | NoSolution | WrongFigure | BoundFallsShort | EvidenceFails.

Definition check_figure (G : instance) (how : status) (swaps : list edge) (x : figure) (parts : hint) : verdict :=
  if negb (measure_of G (measured x) swaps =? stated x) then WrongFigure
  else if match how with Optimal => lower_bound x <? stated x | Bounded => false end then BoundFallsShort
  else if least_value G (measured x) parts <? lower_bound x then EvidenceFails
  else Accepted.

Definition check (G : instance) (c : claim) (hints : hint) : verdict :=
  if negb (is_well_formed G) then MalformedInstance
  else match c with
       | Infeasible => if proves_infeasible G hints then Accepted else EvidenceFails
       | Solved how swaps count first second =>
           if negb (is_solution G swaps) then NoSolution
           else if negb (measure_of G Length swaps =? count) then WrongFigure
           else match check_figure G how swaps first (item hints 0), second with
                | Accepted, Some x => check_figure G how swaps x (item hints 1)
                | other, _ => other
                end
       end.

Lemma check_figure_sound G how swaps x parts (rival : list edge -> Prop) :
  well_formed G -> (forall s, rival s -> solves G s) ->
  check_figure G how swaps x parts = Accepted -> figure_holds G how swaps rival x.
Proof.
  intros wf Hrival. unfold check_figure, figure_holds. rewrite measure_of_right.
  pose proof (fun s H => least_value_sound G (measured x) parts s wf (Hrival s H)) as Hleast.
  destruct how; compare_all; try discriminate; intros _; repeat split; try easy; intros; specialize (Hleast other); intuition lia.
Qed.

Theorem check_sound G c hints : check G c hints = Accepted -> holds G c.
Proof.
  unfold check. destruct (is_well_formed G) eqn:wf; [apply is_well_formed_sound in wf|discriminate].
  destruct c as [|how swaps count first second]; cbn [negb holds].
  - destruct proves_infeasible eqn:E; [|discriminate]. intros _ s. now apply (proves_infeasible_sound G hints).
  - destruct is_solution eqn:Hsolves; [apply is_solution_sound in Hsolves|discriminate].
    rewrite measure_of_right. compare_all; [cbn [negb]|discriminate].
    destruct (check_figure G how swaps first _) eqn:Hfirst; try discriminate. intros Hsecond.
    do 2 (split; [assumption|]). split; [now apply check_figure_sound with (3 := Hfirst)|].
    destruct second; [|trivial]. apply check_figure_sound with (3 := Hsecond); tauto.
Qed.
