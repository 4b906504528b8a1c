(** Sums over all pairs of tokens, and what one swap does to them. Parity, inversions and pair potentials use this. *)
From TokenSwap Require Export Swaps.

Section PairSums.
  (** [below u a w c] is the term of color a on u together with color c on w, for w < u in some [order]. *)
  Context (G : instance) (order : vertex -> Z) (below : vertex -> color -> vertex -> color -> Z).

  Definition term u a w c : Z :=
    if order w <? order u then below u a w c else if order u <? order w then below w c u a else 0.

  (** The terms of color a on u with all tokens. *)
  Definition field (f : coloring) u a : Z := sum (fun w => term u a w (f w)) (vertices G).

  (** Each pair counts twice. *)
  Definition pair_total (f : coloring) : Z := sum (fun u => field f u (f u)) (vertices G).

  (** What the pairs of color a with the tokens off the edge lose when a moves from u to v. *)
  Definition drop_with_others (f : coloring) u v a : Z :=
    sum_without u v (fun w => term u a w (f w) - term v a w (f w)) (vertices G).

  Lemma term_symmetric u a w c : term u a w c = term w c u a.
  Proof. unfold term. compare_all; lia. Qed.

  Lemma term_same u a c : term u a u c = 0.
  Proof. unfold term. now rewrite Z.ltb_irrefl. Qed.

  Lemma pair_total_alike f g : alike G f g -> pair_total f = pair_total g.
  Proof. intros H. apply sum_ext. intros u Hu. apply sum_ext. intros w Hw. now rewrite !H. Qed.

  Context (wf : well_formed G).

  Lemma field_swap f u v x c : In (u, v) (edges G) ->
    field (swap (u, v) f) x c =
    field f x c - (term u (f u) x c - term v (f u) x c) + (term u (f v) x c - term v (f v) x c).
  Proof.
    intros He%(total_swap wf (fun a w => term x c w a) f). unfold total in He. unfold field.
    rewrite !(term_symmetric _ _ x c). lia.
  Qed.

  Lemma drop_by_field f u v a : In (u, v) (edges G) ->
    drop_with_others f u v a = field f u a - field f v a - term u a v (f v) + term v a u (f u).
  Proof.
    intros (Hu & Hv & Huv)%(edge_ends _ wf). unfold field, drop_with_others.
    rewrite <- sum_sub, (sum_apart u v), !term_same by auto using vertices_differ. lia.
  Qed.

  Lemma pair_total_swap f u v : In (u, v) (edges G) ->
    pair_total f - pair_total (swap (u, v) f) =
    2 * (drop_with_others f u v (f u) - drop_with_others f u v (f v) + term u (f u) v (f v) - term v (f u) u (f v)).
  Proof.
    intros He. rewrite !drop_by_field by assumption.
    (* First move the tokens within the old field, and then change the field. *)
    pose proof (total_swap wf (fun a w => field f w a) f u v He) as Hmove. unfold total in Hmove.
    assert (Hchange : forall g, sum (fun x => field (swap (u, v) f) x (g x)) (vertices G) =
              sum (fun x => field f x (g x)) (vertices G)
              - (field g u (f u) - field g v (f u)) + (field g u (f v) - field g v (f v))).
    { intros g. unfold field at 3 4 5 6. rewrite <- !sum_sub, <- sum_add. apply sum_ext. intros. now apply field_swap. }
    unfold pair_total. rewrite Hchange, !field_swap, !term_same, !(term_symmetric v _ u) by assumption. lia.
  Qed.
End PairSums.
