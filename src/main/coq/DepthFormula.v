(** Evidence [drat] for the depth.

    The formula is not rebuilt here. A hint says what each variable means: that one of some facts about a schedule is
    true. Each clause that the refutation starts from must then follow from a few rules that all lean schedules obey. So
    a lean schedule would satisfy the clauses, and the refutation shows that there is none. *)
From TokenSwap Require Export Reach Resolution.

(** [Pairs t v v] says that v is idle in round t. *)
Inductive fact := Always | Holds (t : nat) (c : color) (v : vertex) | Pairs (t : nat) (v w : vertex).

Definition same_fact (a b : fact) : bool :=
  match a, b with
  | Always, Always => true
  | Holds t c v, Holds t' c' v' => (v =? v') && (c =? c') && (t =? t')%nat
  | Pairs t v w, Pairs t' v' w' => ((v =? v') && (w =? w') || (v =? w') && (w =? v')) && (t =? t')%nat
  | _, _ => false
  end.

Definition both_ways (a : fact) : list fact := match a with Pairs t v w => [a; Pairs t w v] | _ => [a] end.

Definition when {A} (condition : bool) (x : A) : list A := if condition then [x] else [].

Section DepthFormula.
  Context (G : instance) (rounds : nat) (meaning : Z -> list fact) (from_start to_target : color -> vertex -> Z).

  Definition distances_hold : bool :=
    forallb (fun c => steady G (from_start c) && steady G (to_target c)) (colors G) &&
    forallb (fun v => (from_start (initial G v) v <=? 0) && (to_target (target G v) v <=? 0)) (vertices G).

  Definition out_of_reach (a : fact) : bool :=
    match a with
    | Holds t c v => (t <=? rounds)%nat && ((Z.of_nat t <? from_start c v) || (Z.of_nat (rounds - t) <? to_target c v))
    | _ => false
    end.

  Definition partners_of (v : vertex) : list vertex :=
    v :: flat_map (fun e => when (fst e =? v) (snd e) ++ when (snd e =? v) (fst e)) (edges G).

  Section Rules.
    Context (palette : list color) (is_lone : color -> bool) (partners : vertex -> list vertex).

    (** Each rule lists choices: of the facts in each choice, one is true. An empty choice is a contradiction. *)
    Definition rules_about (a : fact) : list (list fact) :=
      match a with
      | Always => [[Always]]
      | Holds t c v =>
          if existsb (Z.eqb v) (vertices G) then
            [[Holds 0 (initial G v) v]; [Holds rounds (target G v) v];
             map (fun c => Holds t c v) palette] ++ when (existsb (Z.eqb c) palette) (map (Holds t c) (vertices G))
          else []
      | Pairs t v _ => [map (Pairs t v) (partners v)]
      end.

    Definition rules_from_one (a : fact) : list (list fact) :=
      [a] :: match a with
             | Holds t c v => map (Holds (S t) c) (partners v) ::
                              match t with O => [] | S before => [map (Holds before c) (partners v)] end
             | Pairs _ _ _ => []
             (* The encoder has pruned all literals of this clause, so any rule may be meant. *)
             | Always => flat_map (fun t => flat_map (fun v => rules_about (Holds t (initial G v) v)) (vertices G))
                                  (seq 0 (S rounds))
             end.

    Definition rules_from_two (a b : fact) : list (list fact) :=
      match a, b with
      | Holds t c v, Holds t' c' v' =>
          when ((t =? t')%nat && (v =? v') && negb (c =? c')) [] ++
          when ((t =? t')%nat && (c =? c') && is_lone c && negb (v =? v')) [] ++
          when ((S t =? t')%nat && (c =? c') && ((v =? v') || is_lone c)) [Pairs t v v']
      | Holds t c v, Pairs t' v' w =>
          when ((t =? t')%nat && (v =? v')) [Holds (S t) c w] ++ when ((t =? S t')%nat && (v =? v')) [Holds t' c w]
      | Pairs t v w, Pairs t' v' w' =>
          when ((t =? t')%nat && (v =? v') && negb (w =? w')) [] ++
          when ((S t =? t')%nat && (v =? v') && (w =? w') && negb (v =? w)) []
      | _, _ => []
      end.

    (** Tells that a schedule cannot make all [affirmed] facts true and all [denied] ones false. *)
    Definition contradictory (denied affirmed : list fact) : bool :=
      let fails := existsb (forallb (fun a => out_of_reach a || existsb (same_fact a) denied)) in
      let known := flat_map both_ways affirmed in
      existsb (fun a => existsb (fun b => fails (rules_from_two a b)) known || fails (rules_from_one a)) known ||
      existsb (fun a => fails (rules_about a)) denied.

    Fixpoint each_case (denied affirmed : list fact) (choices : list (list fact)) : bool :=
      match choices with
      | [] => contradictory denied affirmed
      | choice :: others => forallb (fun a => each_case denied (a :: affirmed) others) choice
      end.

    (** If the clause is false, the facts of its positive literals are false, and each negative literal has a true one. *)
    Definition follows (literals : clause) : bool :=
      each_case (flat_map meaning (filter (Z.ltb 0) literals)) []
                (map (fun literal => meaning (- literal)) (filter (fun literal => literal <? 0) literals)).
  End Rules.

  Definition refutes_depth (steps : list step) : bool :=
    distances_hold && derives_false (follows (colors G) (lone G) (memo (room G) partners_of)) (Map.empty _) 0 steps.

  (** * Soundness *)

  Section OneSchedule.
    Context (wf : well_formed G) (Hdistances : distances_hold = true).
    Context partner (Hschedule : schedule G rounds partner) (Hlean : lean G partner).

    Let Hrounds := each_round _ _ _ Hschedule.
    Let at_time := color_at G partner.

    Definition is_so (a : fact) : Prop :=
      match a with
      | Always => True
      | Holds t c v => In v (vertices G) /\ at_time t v = c
      | Pairs t v w => partner t v = w
      end.

    Let one_is_so := Exists is_so.

    Lemma partner_twice t v : partner t (partner t v) = v.
    Proof. apply Hrounds. Qed.

    Lemma partner_in t v : In v (vertices G) -> In (partner t v) (vertices G).
    Proof. apply (round_in G wf), Hrounds. Qed.

    Lemma moves_on t v : at_time (S t) (partner t v) = at_time t v.
    Proof. unfold at_time, color_at. cbn [source]. now rewrite partner_twice. Qed.

    Lemma rearranged_at t : rearranged G (at_time t).
    Proof. now apply color_at_rearranged. Qed.

    Lemma among_partners t v : In (partner t v) (partners_of v).
    Proof.
      destruct (Hrounds t v) as [_ [->|[He|He]]]; [now left|right..]; apply in_flat_map; eexists; (split; [exact He|]);
        cbn [fst snd]; rewrite Z.eqb_refl, in_app_iff; simpl; auto.
    Qed.

    Lemma within_reach a : is_so a -> out_of_reach a = false.
    Proof.
      destruct a as [|t c v|]; try reflexivity. intros [Hv <-].
      apply andb_prop in Hdistances as [Hsteady Hends]. rewrite forallb_forall in Hsteady, Hends.
      assert (Hstep : forall t v w, In v (vertices G) -> let c := at_time t v in forall r,
                Z.abs (from_start c (partner r w) - from_start c w) <= 1 /\ Z.abs (to_target c (partner r w) - to_target c w) <= 1).
      { intros t' v' w [? ?]%(rearranged_color _ _ (rearranged_at t'))%Hsteady%andb_prop c r.
        split; now apply (steady_round G). }
      assert (Hfrom : forall t v, In v (vertices G) -> from_start (at_time t v) v <= Z.of_nat t).
      { clear t v Hv. induction t as [|t IH]; intros v Hv; [now apply Hends, andb_prop in Hv as [?%Z.leb_le _]|].
        specialize (IH _ (partner_in t v Hv)). destruct (Hstep (S t) v v Hv t).
        change (at_time t (partner t v)) with (at_time (S t) v) in IH. lia. }
      assert (Hto : forall k t v, (t + k = rounds)%nat -> In v (vertices G) -> to_target (at_time t v) v <= Z.of_nat k).
      { clear t v Hv. induction k as [|k IH]; intros t v Ht Hv.
        - replace t with rounds by lia. unfold at_time. rewrite (ends_right _ _ _ Hschedule v Hv).
          now apply Hends, andb_prop in Hv as [_ ?%Z.leb_le].
        - specialize (IH (S t) (partner t v) ltac:(lia) (partner_in t v Hv)). rewrite moves_on in IH.
          destruct (Hstep t v v Hv t). lia. }
      unfold out_of_reach. destruct (Nat.leb_spec t rounds); [|reflexivity].
      specialize (Hfrom t v Hv). specialize (Hto (rounds - t)%nat t v ltac:(lia) Hv). compare_all; try reflexivity; lia.
    Qed.

    Lemma same_fact_so a b : same_fact a b = true -> is_so a -> is_so b.
    Proof.
      destruct a, b; simpl; try easy; rewrite ?andb_true_iff, ?orb_true_iff, ?andb_true_iff, ?Z.eqb_eq, ?Nat.eqb_eq;
        intuition (subst; auto using partner_twice).
    Qed.

    Lemma both_ways_so a : is_so a -> Forall is_so (both_ways a).
    Proof. destruct a; intros H; repeat (constructor; [try exact H|]); try constructor. rewrite <- H. apply partner_twice. Qed.

    Lemma when_so condition choice : (condition = true -> one_is_so choice) -> Forall one_is_so (when condition choice).
    Proof. destruct condition; simpl; auto. Qed.

    Lemma one_of {A} (make : A -> fact) l x : In x l -> is_so (make x) -> one_is_so (map make l).
    Proof. intros. apply Exists_exists. eauto using in_map. Qed.

    Lemma is_listed k l : existsb (Z.eqb k) l = true -> In k l.
    Proof. now intros (? & ? & ->%Z.eqb_eq)%existsb_exists. Qed.

    Lemma rules_about_hold a : Forall one_is_so (rules_about (colors G) partners_of a).
    Proof.
      destruct a as [|t c v|t v w]; unfold rules_about.
      - repeat constructor.
      - destruct (existsb _ (vertices G)) eqn:Hv; [apply is_listed in Hv|constructor]. repeat apply Forall_cons.
        + now left.
        + left. split; [assumption|now apply Hschedule].
        + apply (one_of _ _ (at_time t v)); [now apply rearranged_color; [apply rearranged_at|]|now split].
        + apply when_so. intros Hc%is_listed%in_distinct%(Permutation_in _ (Permutation_sym (rearranged_at t))).
          apply in_map_iff in Hc as (u & ? & ?). now apply (one_of _ _ u).
      - constructor; [|constructor]. now apply (one_of _ _ _ (among_partners t v)).
    Qed.

    Lemma rules_from_one_hold a : is_so a -> Forall one_is_so (rules_from_one (colors G) partners_of a).
    Proof.
      intros H. constructor; [now left|]. destruct a as [|t c v|]; [|constructor; destruct H as [Hv <-]|constructor].
      - do 2 (apply Forall_flat_map, Forall_forall; intros ? _). apply rules_about_hold.
      - apply (one_of _ _ _ (among_partners t v)). split; auto using partner_in, moves_on.
      - destruct t; constructor; [|constructor]. apply (one_of _ _ _ (among_partners t v)). split; auto using partner_in.
    Qed.

    Lemma rules_from_two_hold a b : is_so a -> is_so b -> Forall one_is_so (rules_from_two (lone G) a b).
    Proof.
      destruct a as [|t c v|t v w], b as [|t' c' v'|t' v' w']; cbn [is_so rules_from_two]; intros Ha Hb;
        rewrite ?Forall_app; repeat split; try apply Forall_nil; apply when_so;
        rewrite ?andb_true_iff, ?orb_true_iff, ?negb_true_iff, ?Z.eqb_eq, ?Z.eqb_neq, ?Nat.eqb_eq.
      - intuition congruence.
      - intros [[[<- <-] Hlone] []]. destruct Ha as [Hv <-], Hb. symmetry. now apply (lone_unique (G := G) (at_time t)); [apply rearranged_at|..].
      - intros [[<- <-] Hcase]. left. destruct Ha as [Hv <-], Hb as [Hv' E].
        destruct Hcase as [<-|Hlone]; [now apply (no_equal_colors _ _ Hlean)|].
        simpl. rewrite <- (partner_twice t v'). f_equal. symmetry.
        apply (lone_unique (G := G) (at_time t)); auto using rearranged_at, partner_in.
      - intros [<- <-]. left. destruct Ha; subst. split; auto using partner_in, moves_on.
      - intros [-> <-]. left. destruct Ha; subst. split; auto using partner_in.
      - intuition congruence.
      - intros [[[<- <-] <-] []]. rewrite <- Ha. symmetry. apply (no_repeat _ _ Hlean). congruence.
    Qed.

    Lemma each_case_sound denied : ~ one_is_so denied -> forall choices affirmed, Forall is_so affirmed ->
      Forall (fun choice => ~ ~ one_is_so choice) choices ->
      each_case (colors G) (lone G) partners_of denied affirmed choices <> true.
    Proof.
      intros Hdenied. induction choices as [|choice others IH]; intros affirmed Haffirmed Hchoices; cbn [each_case].
      2:{ apply Forall_cons_iff in Hchoices as [Hchoice Hothers]. rewrite forallb_forall. intros H.
          apply Hchoice. intros (a & Ha%H & Hso)%Exists_exists. revert Ha. apply IH; auto. }
      unfold contradictory. set (fails := existsb (forallb _)).
      assert (Hfails : forall rules, Forall one_is_so rules -> fails rules <> true).
      { intros rules Hrules (choice & Hchoice & Hall)%existsb_exists. rewrite Forall_forall in Hrules. rewrite forallb_forall in Hall.
        apply Hrules, Exists_exists in Hchoice as (a & Ha%Hall & Hso). rewrite (within_reach a Hso) in Ha.
        apply existsb_exists in Ha as (b & ? & ?). apply Hdenied, Exists_exists. eauto using same_fact_so. }
      assert (Hknown : forall a, In a (flat_map both_ways affirmed) -> is_so a).
      { apply Forall_forall, Forall_flat_map. revert Haffirmed. apply Forall_impl, both_ways_so. }
      intros [(a & Ha & [(b & Hb & H)%existsb_exists|H]%orb_prop)%existsb_exists|(a & _ & H)%existsb_exists]%orb_prop;
        revert H; apply Hfails; auto using rules_from_two_hold, rules_from_one_hold, rules_about_hold.
    Qed.

    Definition literal_is_true (literal : Z) : Prop :=
      0 < literal /\ one_is_so (meaning literal) \/ literal < 0 /\ ~ one_is_so (meaning (- literal)).

    Lemma no_refutation steps : derives_false (follows (colors G) (lone G) partners_of) (Map.empty _) 0 steps <> true.
    Proof.
      apply (resolution_sound literal_is_true); [| |easy]; unfold literal_is_true.
      - intros literal. rewrite Z.opp_involutive. intuition lia.
      - intros literals Hfollows Hfalse. revert Hfollows. apply each_case_sound; [|constructor|].
        + intros (literal & [Hin ?%Z.ltb_lt]%filter_In & ?)%Exists_flat_map%Exists_exists. apply (Hfalse _ Hin). now left.
        + apply Forall_map, Forall_forall. intros literal [Hin ?%Z.ltb_lt]%filter_In ?. apply (Hfalse _ Hin). now right.
    Qed.
  End OneSchedule.

  Theorem depth_formula_sound steps : well_formed G -> refutes_depth steps = true -> needs_rounds G (Z.of_nat rounds + 1).
  Proof.
    intros wf [Hdistances Hrefutes]%andb_prop count partner Hcount Hschedule Hlean. replace count with rounds in * by lia.
    revert Hrefutes. now apply (no_refutation wf Hdistances partner).
  Qed.
End DepthFormula.
