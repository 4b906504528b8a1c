(** Evidence [cut].

    Take a set of vertices, some colors that must leave it, and a border that has an end of each edge out of the set. A
    swap that takes a token out uses a border vertex for its round. So a round takes out at most as many tokens as the
    border has vertices. *)
From TokenSwap Require Export Schedule.

Section Cut.
  Context (G : instance) (inside border : vertex -> bool) (leaving : color -> bool).

  Definition still_inside (f : coloring) : Z := sum (fun v => one_if (inside v && leaving (f v))) (vertices G).

  Definition per_round : Z := sum (fun v => one_if (border v)) (vertices G).

  Definition proves_cut (bound : Z) : bool :=
    forallb (fun '(u, v) => eqb (inside u) (inside v) || border u || border v) (edges G) &&
    ((bound - 1) * per_round <? still_inside (initial G) - still_inside (target G)).

  Theorem cut_sound bound : well_formed G -> proves_cut bound = true -> needs_rounds G bound.
  Proof.
    intros wf [Hborder Hmore%Z.ltb_lt]%andb_prop rounds partner Hrounds [Hround Hend] _. rewrite forallb_forall in Hborder.
    assert (Hstep : forall f p, is_round G p -> still_inside f <= still_inside (fun v => f (p v)) + per_round).
    { intros f p Hp. unfold still_inside, per_round.
      (* A border vertex pays for its own token if it is inside, and else for its partner's. *)
      set (pays := fun side v => one_if (border v && eqb (inside v) side)).
      rewrite (sum_ext (fun v => one_if (border v)) (fun v => pays true v + pays false v))
        by (intros v _; unfold pays; now destruct (border v), (inside v)).
      rewrite sum_add, <- (round_sum G wf p (pays true) Hp), <- (round_sum G wf p _ Hp), <- !sum_add at 1.
      apply sum_le. intros v _. unfold pays.
      destruct (Hp v) as [_ [->|[He%Hborder|He%Hborder]]];
        destruct (inside v), (inside (p v)), (border v), (border (p v)), (leaving _); easy. }
    assert (Hleft : forall t, still_inside (initial G) <= still_inside (color_at G partner t) + Z.of_nat t * per_round).
    { induction t as [|t IH]; [unfold still_inside, color_at; simpl; lia|].
      specialize (Hstep (color_at G partner t) _ (Hround t)).
      change (color_at G partner (S t)) with (fun v => color_at G partner t (partner t v)). lia. }
    specialize (Hleft rounds). rewrite Hrounds in Hleft.
    enough (still_inside (color_at G partner rounds) = still_inside (target G)) by lia.
    apply sum_ext. intros. now rewrite Hend.
  Qed.
End Cut.
