(** Evidence [potential].

    Each color has a number on each vertex, which changes along an edge by at most the edge's cost. A swap moves two
    tokens, so it lowers the sum of their numbers by at most twice its cost. A solution thus costs at least half of
    what that sum drops from the initial coloring to the target. *)
From TokenSwap Require Export Swaps.

Section Potential.
  Context (G : instance) (row : color -> vertex -> Z).

  Definition gentle : bool :=
    let palette := colors G in
    forallb (fun e => let most := cost G e in
      forallb (fun c => Z.abs (row c (fst e) - row c (snd e)) <=? most) palette) (edges G).

  Definition total_drop : Z := total G row (initial G) - total G row (target G).

  Definition potential_bound : Z := if gentle then divide_up total_drop 2 else 0.

  Context (wf : well_formed G).

  Lemma potential_drop f s :
    gentle = true -> rearranged G f -> solution G f s -> total G row f - total G row (target G) <= 2 * price G s.
  Proof.
    intros Hgentle. unfold price. rewrite <- sum_mul. apply (telescope wf); [apply total_alike|].
    clear f s. intros f u v Hf He. rewrite total_swap by assumption.
    unfold gentle in Hgentle. rewrite forallb_forall in Hgentle. specialize (Hgentle _ He).
    rewrite forallb_forall in Hgentle. apply (edge_ends _ wf) in He as (Hu & Hv & _).
    pose proof (Hgentle _ (rearranged_color _ _ Hf Hu)) as Ha%Z.leb_le.
    pose proof (Hgentle _ (rearranged_color _ _ Hf Hv)) as Hb%Z.leb_le. cbn [fst snd] in *. lia.
  Qed.

  Theorem potential_sound : price_at_least G potential_bound.
  Proof.
    unfold potential_bound. destruct gentle eqn:E; [|now apply zero_bound].
    intros s Hs. apply divide_up_le; [lia|]. now apply potential_drop; [|apply rearranged_initial|].
  Qed.
End Potential.
