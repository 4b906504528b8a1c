(** Evidence [search]: a depth-first search that finds no solution within a price.

    Suppose that there is one. Call a node live if it lies on a cheapest solution. The root is live, and at a live node:

    - Each edge that starts a cheapest solution is awake. After a swap, the edges beside it wake up. Any other edge could
      have come first, so it needs to stay awake only if it had not been tried yet.
    - The first such edge swaps different colors, and passes the guide, which never cuts a solution.
    - The earlier edges lead to no live node, so the table of finished nodes holds none.

    So the search goes from live node to live node, and meets the target within the length of a cheapest solution. *)
From TokenSwap Require Export Meetings.

Definition touch (e e' : edge) : bool :=
  (fst e =? fst e') || (fst e =? snd e') || (snd e =? fst e') || (snd e =? snd e').

Definition same_edge (e e' : edge) : bool := (fst e =? fst e') && (snd e =? snd e').

Lemma same_edge_eq e e' : same_edge e e' = true <-> e = e'.
Proof. destruct e, e'. unfold same_edge; simpl. compare_all; simpl; intuition congruence. Qed.

Lemma across_commutes e e' v : touch e e' = false -> across e (across e' v) = across e' (across e v).
Proof. unfold touch, across. compare_all; simpl; congruence. Qed.

(** Placements are compared whole, so the hash matters for speed alone. *)
Definition hash_weight (v : vertex) : Z := ((v + 12345) ^ 7 * 2654435761) mod 1125899906842597.

Record finished := { table : Map.t (list color * Z); stored : Z; visited : Z }.

Definition most_stored : Z := 1000000.

Section Search.
  Context (G : instance) {guide prepared : Type} (prepare : edge -> prepared).

  (** The guide after a swap of two colors, or nothing if the price that is then left cannot suffice. *)
  Context (advance : guide -> prepared -> color -> color -> Z -> option guide).

  (** Smaller subtrees are searched again, which is cheaper than a larger table. *)
  Context (least_subtree_to_store : Z).

  Record move := { ends : edge; move_cost : Z; hash_step : Z; for_guide : prepared }.

  Definition move_on (e : edge) : move :=
    {| ends := e; move_cost := cost G e; hash_step := hash_weight (fst e) - hash_weight (snd e); for_guide := prepare e |}.

  Definition moves_beside (moves : list move) u v : list move :=
    filter (fun m => touch (u, v) (ends m) && negb (same_edge (u, v) (ends m))) moves.

  Definition is_solved (f : coloring) : bool := forallb (fun v => f v =? target G v) (vertices G).

  Fixpoint matches (f : coloring) (l : list vertex) (placement : list color) : bool :=
    match l, placement with
    | [], [] => true
    | v :: l, c :: placement => (f v =? c) && matches f l placement
    | _, _ => false
    end.

  Definition is_known (done : finished) (hash : Z) (f : coloring) (left : Z) : bool :=
    match Map.find hash (table done) with
    | Some (placement, had) => (left <=? had) && matches f (vertices G) placement
    | None => false
    end.

  Definition remember (before done : finished) (hash : Z) (f : coloring) (left : Z) : finished :=
    if visited done - visited before <? least_subtree_to_store
    then {| table := table done; stored := stored done; visited := visited done + 1 |}
    else if most_stored <? stored done then {| table := Map.empty _; stored := 0; visited := visited done + 1 |}
    else {| table := Map.add hash (map f (vertices G), left) (table done);
            stored := stored done + 1; visited := visited done + 1 |}.

  Section Visit.
    Context (size : Z) (beside : vertex -> vertex -> list move).

    Definition awake_after (e : edge) (untried : list move) : list move :=
      beside (fst e) (snd e) ++ filter (fun m => negb (touch e (ends m))) untried.

    Fixpoint try_each (descend : coloring -> Z -> guide -> Z -> list move -> finished -> option finished)
        (f : coloring) (hash : Z) (g : guide) (left : Z) (awake : list move) (done : finished) : option finished :=
      match awake with
      | [] => Some done
      | m :: untried =>
          let a := f (fst (ends m)) in
          let b := f (snd (ends m)) in
          let rest := left - move_cost m in
          match (if (a =? b) || (rest <? 0) then None else advance g (for_guide m) a b rest) with
          | None => try_each descend f hash g left untried done
          | Some next =>
              match descend (memo size (swap (ends m) f)) (hash + (b - a) * hash_step m) next rest
                            (awake_after (ends m) untried) done with
              | None => None
              | Some done => try_each descend f hash g left untried done
              end
          end
      end.

    (** Gives nothing if it meets the target. *)
    Fixpoint visit (fuel : nat) (f : coloring) (hash : Z) (g : guide) (left : Z) (awake : list move) (done : finished)
        : option finished :=
      if is_solved f then None
      else match fuel with
           | O => Some done
           | S fuel =>
               if is_known done hash f left then Some done
               else match try_each (visit fuel) f hash g left awake done with
                    | None => None
                    | Some after => Some (remember done after hash f left)
                    end
           end.
  End Visit.

  Definition refutes (start : guide) (budget : Z) : bool :=
    let moves := map move_on (edges G) in
    let size := room G in
    let n := length (vertices G) in
    match visit size (memo2 size (moves_beside moves)) (Nat.div2 (n * n)) (initial G) 0 start budget moves
                {| table := Map.empty _; stored := 0; visited := 0 |} with
    | Some _ => true
    | None => false
    end.

  (** * Soundness *)

  Context (wf : well_formed G) (describes : guide -> coloring -> Prop).

  Context (advance_complete : forall g f u v s left,
    describes g f -> In (u, v) (edges G) -> solution G (swap (u, v) f) s -> price G s <= left ->
    exists next, advance g (prepare (u, v)) (f u) (f v) left = Some next /\ describes next (swap (u, v) f)).

  Section Live.
    (** What the budget exceeds the optimum by. *)
    Context (spare : Z) (Hspare : 0 <= spare) (size : Z).

    Let moves := map move_on (edges G).
    Let beside := moves_beside moves.

    Definition finishes f left s : Prop := solution G f s /\ price G s <= left - spare.
    Definition live f left : Prop := exists s, finishes f left s.
    Definition starts f left e : Prop := exists s, finishes f left (e :: s).
    Definition tight f left : Prop := forall s, solution G f s -> left - spare <= price G s.
    Definition clean (done : finished) : Prop := forall hash f left, is_known done hash f left = true -> ~ live f left.

    Lemma finishes_cons f left e s :
      finishes f left (e :: s) <-> In e (edges G) /\ finishes (swap e f) (left - cost G e) s.
    Proof. unfold finishes, price. rewrite solution_cons, sum_cons. intuition lia. Qed.

    Lemma matches_alike f g l : matches g l (map f l) = true -> forall v, In v l -> g v = f v.
    Proof. induction l; simpl; [tauto|]. intros [?%Z.eqb_eq ?]%andb_prop v [<-|]; auto. Qed.

    Lemma remember_clean before done hash f left : clean done -> ~ live f left -> clean (remember before done hash f left).
    Proof.
      intros Hclean Hdead. unfold remember. compare_all; [exact Hclean|easy|].
      intros k g rest. unfold is_known. cbn [table]. rewrite find_add. destruct (k =? hash); [|apply Hclean].
      intros [Hle%Z.leb_le Hsame]%andb_prop (s & Hs & Hprice). apply Hdead. exists s. split; [|lia].
      apply (solution_alike wf g); [exact (matches_alike _ _ _ Hsame)|assumption].
    Qed.

    Lemma awake_after_moves e untried : incl untried moves -> incl (awake_after beside e untried) moves.
    Proof. intros H m [[]%filter_In|[]%filter_In]%in_app_iff; auto. Qed.

    Lemma child_dead f left e : In e (edges G) -> ~ starts f left e -> ~ live (swap e f) (left - cost G e).
    Proof. intros He Hdead [s Hs]. apply Hdead. exists s. now apply finishes_cons. Qed.

    Lemma dead_stays_clean fuel : forall f hash g left awake done after,
      incl awake moves -> ~ live f left -> clean done -> visit size beside fuel f hash g left awake done = Some after ->
      clean after.
    Proof.
      induction fuel as [|fuel IH]; simpl; intros f hash g left awake done after Hawake Hdead Hclean;
        (destruct (is_solved f); [discriminate|]); [now intros [= <-]|].
      destruct is_known; [now intros [= <-]|]. destruct try_each as [tried|] eqn:E; [|discriminate]. intros [= <-].
      apply remember_clean; [|assumption]. revert done Hclean E.
      induction awake as [|m untried IHawake]; simpl; intros done Hclean; [now intros [= <-]|].
      apply incl_cons_inv in Hawake as [(e & <- & He)%in_map_iff Hawake].
      destruct (if _ || _ then _ else _); [|now apply IHawake].
      destruct visit eqn:E; [|discriminate]. apply IHawake; [assumption|].
      apply IH in E; auto using awake_after_moves. apply child_dead; [assumption|]. intros [s Hs]. apply Hdead. now exists (e :: s).
    Qed.

    Lemma colors_differ f left u v : tight f left -> starts f left (u, v) -> f u <> f v.
    Proof.
      intros Htight [s [He%(cost_positive _ wf) [Hs Hprice]]%finishes_cons] E.
      enough (left - spare <= price G s) by lia. apply Htight, (solution_alike wf (swap (u, v) f)); [|assumption].
      intros w _. unfold swap, across; simpl. compare_all; congruence.
    Qed.

    Lemma stays_awake f left e untried : tight f left -> In e (edges G) ->
      (forall e', starts f left e' -> In (move_on e') (move_on e :: untried)) ->
      forall e', starts (swap e f) (left - cost G e) e' -> In (move_on e') (awake_after beside e untried).
    Proof.
      intros Htight He Hawake e' [s [He' [Hs Hprice]]%finishes_cons].
      assert (Hnew : e <> e').
      { intros <-. apply (cost_positive _ wf) in He. enough (left - spare <= price G s) by lia.
        apply Htight. revert Hs. apply (solution_alike wf). intros w _. unfold swap. now rewrite across_twice. }
      apply in_app_iff. destruct (touch e e') eqn:Htouch; [left|right]; apply filter_In; cbn [ends move_on].
      - split; [now apply in_map|]. rewrite <- surjective_pairing, Htouch.
        destruct (same_edge e e') eqn:E; [now apply same_edge_eq in E|reflexivity].
      - rewrite Htouch. split; [|reflexivity]. destruct (Hawake e') as [[= ]|]; [|contradiction|assumption].
        exists (e :: s). rewrite !finishes_cons. do 2 (split; [assumption|]). split; [|lia].
        revert Hs. apply (solution_alike wf). intros w _. unfold swap. now rewrite across_commutes.
    Qed.

    Lemma live_is_found fuel : forall f hash g left awake done after,
      live f left -> tight f left -> describes g f -> clean done -> incl awake moves ->
      (forall e, starts f left e -> In (move_on e) awake) -> (forall s, finishes f left s -> length s <= fuel)%nat ->
      visit size beside fuel f hash g left awake done <> Some after.
    Proof.
      induction fuel as [|fuel IH]; simpl; intros f hash g left awake done after Hlive Htight Hguide Hclean Hmoves Hawake Hfuel;
        (destruct (is_solved f) eqn:Hsolved; [discriminate|]); pose proof Hlive as [[|first later] Hs].
      1,3: unfold is_solved in Hsolved; rewrite (proj2 (forallb_forall _ _)) in Hsolved;
           [discriminate|intros v Hv; now apply Z.eqb_eq, Hs].
      { apply Hfuel in Hs. simpl in Hs. lia. }
      destruct is_known eqn:Hknown; [now apply Hclean in Hknown|]. clear Hknown.
      destruct try_each as [tried|] eqn:E; [intros _|discriminate]. revert done Hclean E.
      induction awake as [|m untried IHawake]; intros done Hclean; [now destruct (Hawake first); [exists later|..]|].
      apply incl_cons_inv in Hmoves as [([u v] & <- & He)%in_map_iff Hmoves].
      cbn [try_each ends move_on move_cost for_guide fst snd]. intros E. apply (by_cases (starts f left (u, v))).
      - intros Hstarts. pose proof Hstarts as [s [_ [Hsolves Hprice]]%finishes_cons].
        pose proof (colors_differ _ _ _ _ Htight Hstarts). pose proof (price_nonneg wf s (proj1 Hsolves)).
        destruct (advance_complete g f u v s (left - cost G (u, v))) as (next & Hnext & Hdescribes); [assumption..|lia|].
        revert E. rewrite Hnext. compare_all; try lia. cbn [orb]. destruct visit eqn:E; [intros _|discriminate].
        revert E. unfold memo. apply IH; eauto using awake_after_moves, stays_awake.
        + now exists s.
        + intros s' Hs'. specialize (Htight ((u, v) :: s')). rewrite solution_cons in Htight.
          unfold price in *. rewrite sum_cons in Htight. intuition lia.
        + intros s' Hs'. apply le_S_n, (Hfuel ((u, v) :: s')). now apply finishes_cons.
      - intros Hnot. specialize (IHawake Hmoves). lapply IHawake.
        2:{ intros e Hstarts. destruct (Hawake e Hstarts) as [[= <-]|]; [contradiction|assumption]. }
        intros Hlater. destruct (if _ || _ then _ else _); [|now apply (Hlater done)].
        destruct visit as [between|] eqn:Evisit; [|discriminate]. apply (Hlater between); [|assumption].
        apply dead_stays_clean in Evisit; auto using awake_after_moves. now apply child_dead.
    Qed.
  End Live.

  Theorem search_sound start budget : describes start (initial G) -> refutes start budget = true -> price_at_least G (budget + 1).
  Proof.
    intros Hstart. unfold refutes. destruct visit eqn:E; [intros _|discriminate].
    apply (by_cheapest wf). intros s [Hs Hleast]. apply Z.nlt_ge. intros Hwithin.
    revert E. apply (live_is_found (budget - price G s)); try easy.
    - lia.
    - exists s. split; [exact Hs|lia].
    - intros other Hother%Hleast. lia.
    - intros e [later [He _]%finishes_cons]. now apply in_map.
    - intros other [Hother Hprice]. rewrite Nat.div2_div. apply Nat.div_le_lower_bound; [lia|].
      apply (cheapest_is_short wf). split; [exact Hother|]. intros any Hany%Hleast. lia.
  Qed.
End Search.
