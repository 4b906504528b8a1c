(** Evidence [reach].

    Take distances that grow by at most 1 along an edge. A token crosses one edge a round, so the tokens of a color that
    start at distance 0 are within distance t after t rounds. They need as many targets of their color that near. *)
From TokenSwap Require Export Schedule.

Section Reach.
  Context (G : instance) (distance : vertex -> Z).

  Definition steady : bool := forallb (fun e => Z.abs (distance (fst e) - distance (snd e)) <=? 1) (edges G).

  Lemma steady_round p v : steady = true -> is_round G p -> Z.abs (distance (p v) - distance v) <= 1.
  Proof.
    unfold steady. rewrite forallb_forall. intros H Hp.
    destruct (Hp v) as [_ [->|[He%H%Z.leb_le|He%H%Z.leb_le]]]; cbn [fst snd] in *; lia.
  Qed.

  Context (c : color).

  Definition within_distance (f : coloring) (t : Z) : Z :=
    sum (fun v => one_if ((f v =? c) && (distance v <=? t))) (vertices G).

  Definition proves_reach (bound : Z) : bool :=
    steady && (within_distance (target G) (bound - 1) <? within_distance (initial G) 0).

  Theorem reach_sound bound : well_formed G -> proves_reach bound = true -> needs_rounds G bound.
  Proof.
    intros wf [Hsteady Hfewer%Z.ltb_lt]%andb_prop rounds partner Hrounds [Hround Hend] _.
    assert (Hnear : forall t, within_distance (initial G) 0 <= within_distance (color_at G partner t) (Z.of_nat t)).
    { induction t as [|t IH]; [reflexivity|]. rewrite IH. unfold within_distance.
      rewrite <- (round_sum G wf (partner t)) at 1 by apply Hround. apply sum_le. intros v _.
      pose proof (steady_round _ v Hsteady (Hround t)). unfold color_at. cbn [source]. compare_all; simpl; lia. }
    specialize (Hnear rounds). rewrite Hrounds in Hnear.
    enough (within_distance (color_at G partner rounds) (bound - 1) = within_distance (target G) (bound - 1)) by lia.
    apply sum_ext. intros. now rewrite Hend.
  Qed.
End Reach.
