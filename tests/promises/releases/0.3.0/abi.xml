<abi-corpus version='2.1' soname='librepack.so.1'>
  <elf-function-symbols>
    <elf-symbol name='repack_abi_version' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_action_name' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_buffer_data' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_buffer_free' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_check' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_code_name' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_control_best' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_control_best_plan' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_control_cancel' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_control_cancelled' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_control_free' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_control_new' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_control_progress' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_control_reset' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_decimal_mark_name' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_disk_kind_name' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_error_cause' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_error_choice_count' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_error_choice_label' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_error_choice_option' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_error_choice_place' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_error_choice_setting_count' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_error_choice_value' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_error_code' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_error_free' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_error_message' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_error_new' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_fit_diameter' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_fit_gap' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_fit_size' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_fit_width' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_format_from_name' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_format_from_path' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_format_name' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_instance_add_disks' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_instance_add_keep_out_boundary' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_instance_add_keep_out_circles' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_instance_add_keep_out_polygon' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_instance_add_keep_out_with_arcs' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_instance_arc_error' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_instance_boundary' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_instance_boundary_corner_count' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_instance_boundary_errors' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_instance_clear_disks' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_instance_clear_keep_outs' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_instance_clear_tolerance' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_instance_clone' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_instance_convert_units' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_instance_curve_error' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_instance_diameter' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_instance_disk_count' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_instance_disk_diameters' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_instance_disk_entities' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_instance_disk_id' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_instance_disk_ids' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_instance_disk_locks' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_instance_disk_names' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_instance_disks' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_instance_free' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_instance_gap' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_instance_given_tolerance' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_instance_guessed_dpi' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_instance_keep_out_boundaries' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_instance_keep_out_boundary_corner_counts' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_instance_keep_out_boundary_errors' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_instance_keep_out_circles' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_instance_keep_out_corner_counts' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_instance_keep_out_count' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_instance_keep_out_polygons' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_instance_margin' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_instance_move_disk' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_instance_new' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_instance_notes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_instance_origin' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_instance_outline' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_instance_outline_corner_count' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_instance_parse_length' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_instance_read_buffer' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_instance_read_file' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_instance_remove_disk' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_instance_round' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_instance_set_boundary' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_instance_set_diameter' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_instance_set_disk_diameters' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_instance_set_disk_id' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_instance_set_disk_ids' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_instance_set_disk_locked' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_instance_set_disk_names' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_instance_set_gap' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_instance_set_given_tolerance' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_instance_set_guessed_dpi' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_instance_set_margin' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_instance_set_origin' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_instance_set_outline' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_instance_set_outline_with_arcs' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_instance_set_round' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_instance_set_size' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_instance_set_tolerance' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_instance_set_units' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_instance_size' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_instance_size_to_outline' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_instance_tolerance' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_instance_units' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_instance_warning' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_instance_warning_count' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_instance_write_buffer' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_instance_write_file' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_inventory_add_sheet' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_inventory_add_stock' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_inventory_clone' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_inventory_free' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_inventory_new' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_inventory_plan' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_layer_role_name' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_layers_contents' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_layers_count' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_layers_free' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_layers_name' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_layers_read_buffer' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_layers_read_file' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_method_from_name' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_method_name' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_options_add_order' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_options_add_part' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_options_clear_add' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_options_clear_moves' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_options_clear_parts' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_options_clear_work_limit' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_options_clone' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_options_free' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_options_get_add' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_options_get_certify' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_options_get_epsilon' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_options_get_method' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_options_get_minimize_moves' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_options_get_moves' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_options_get_rows' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_options_get_seed' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_options_get_stall_limit' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_options_get_threads' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_options_get_time_limit' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_options_get_work_limit' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_options_new' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_options_part_count' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_options_part_name' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_options_parts' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_options_set_add' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_options_set_certify' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_options_set_epsilon' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_options_set_method' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_options_set_minimize_moves' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_options_set_moves' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_options_set_moves_all' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_options_set_progress_callback' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_options_set_rows' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_options_set_seed' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_options_set_stall_limit' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_options_set_threads' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_options_set_time_limit' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_options_set_work_limit' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_order_free' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_order_part_count' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_order_part_name' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_order_parts' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_order_read_buffer' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_order_read_file' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_order_units' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_order_warning' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_order_warning_count' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_plan_added' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_plan_cost' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_plan_cost_lower_bound' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_plan_found_after' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_plan_free' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_plan_moved' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_plan_part_count' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_plan_part_name' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_plan_parts' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_plan_proof' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_plan_read_buffer' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_plan_read_file' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_plan_seconds' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_plan_sheet' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_plan_sheet_count' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_plan_sheet_source' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_plan_sheet_stock' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_plan_status' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_plan_stop' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_plan_write_buffer' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_plan_write_file' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_read_options_add_layer' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_read_options_apply_choice' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_read_options_apply_setting' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_read_options_clone' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_read_options_free' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_read_options_new' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_read_options_set_all_sizes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_read_options_set_arc_error' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_read_options_set_columns' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_read_options_set_decimal_mark' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_read_options_set_default_diameter' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_read_options_set_diameter' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_read_options_set_dpi' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_read_options_set_empty_sheet' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_read_options_set_encoding' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_read_options_set_gap' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_read_options_set_given_tolerance' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_read_options_set_join' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_read_options_set_margin' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_read_options_set_origin' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_read_options_set_plan_sheet' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_read_options_set_round_sheet' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_read_options_set_scale' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_read_options_set_sheet_at' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_read_options_set_size' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_read_options_set_to_units' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_read_options_set_tolerance' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_read_options_set_units' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_read_options_set_units_only' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_read_options_setting' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_report_added_upper_bound' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_report_density' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_report_fault' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_report_fault_count' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_report_fault_text' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_report_faults' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_report_free' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_report_free_places' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_report_tolerance' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_report_valid' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_report_warning' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_report_warning_count' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_report_worst_overlap' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_result_added' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_result_added_upper_bound' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_result_cut_notes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_result_cut_warning' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_result_diameter' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_result_disk_count' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_result_disk_diameters' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_result_disk_id' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_result_disk_ids' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_result_disk_kinds' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_result_disk_names' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_result_disk_parts' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_result_disks' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_result_disks_from' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_result_found_after' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_result_free' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_result_gap' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_result_instructions' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_result_moved' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_result_moved_lower_bound' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_result_part_count' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_result_part_name' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_result_parts' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_result_proof' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_result_read_buffer' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_result_read_file' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_result_row_count' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_result_rows' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_result_seconds' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_result_set_out' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_result_size' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_result_status' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_result_step_count' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_result_steps' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_result_stop' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_result_to_instance' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_result_tolerance' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_result_tradeoff' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_result_tradeoff_count' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_result_warning' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_result_warning_count' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_result_write_buffer' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_result_write_certificate_buffer' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_result_write_certificate_file' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_result_write_cut_buffer' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_result_write_cut_file' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_result_write_file' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_result_yield' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_rows_from_name' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_rows_name' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_solve' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_status_name' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_stop_name' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_units_of_length' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='repack_version' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
  </elf-function-symbols>
  <elf-variable-symbols>
    <elf-symbol name='constant_REPACK_ACTION_ADD' size='4' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='constant_REPACK_ACTION_MOVE' size='4' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='constant_REPACK_ACTION_PARK' size='4' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='constant_REPACK_DECIMAL_AUTO' size='4' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='constant_REPACK_DECIMAL_COMMA' size='4' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='constant_REPACK_DECIMAL_POINT' size='4' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='constant_REPACK_DISK_ADDED' size='4' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='constant_REPACK_DISK_KEPT' size='4' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='constant_REPACK_DISK_LOCKED' size='4' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='constant_REPACK_DISK_MOVED' size='4' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='constant_REPACK_ERROR_INTERNAL' size='4' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='constant_REPACK_ERROR_INVALID_ARGUMENT' size='4' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='constant_REPACK_ERROR_INVALID_LAYOUT' size='4' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='constant_REPACK_ERROR_IO' size='4' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='constant_REPACK_ERROR_LIMIT' size='4' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='constant_REPACK_ERROR_OUT_OF_MEMORY' size='4' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='constant_REPACK_ERROR_PARSE' size='4' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='constant_REPACK_FORMAT_AUTO' size='4' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='constant_REPACK_FORMAT_CSV' size='4' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='constant_REPACK_FORMAT_DXF' size='4' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='constant_REPACK_FORMAT_HTML' size='4' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='constant_REPACK_FORMAT_JSON' size='4' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='constant_REPACK_FORMAT_PACKOMANIA' size='4' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='constant_REPACK_FORMAT_SVG' size='4' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='constant_REPACK_FORMAT_TSV' size='4' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='constant_REPACK_LAYER_DISKS' size='4' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='constant_REPACK_LAYER_IGNORED' size='4' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='constant_REPACK_LAYER_KEEP_OUT' size='4' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='constant_REPACK_LAYER_LOCKED' size='4' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='constant_REPACK_LAYER_SHEET' size='4' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='constant_REPACK_METHOD_AUTO' size='4' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='constant_REPACK_METHOD_COLOR_CODING' size='4' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='constant_REPACK_METHOD_EXACT' size='4' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='constant_REPACK_METHOD_SEARCH' size='4' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='constant_REPACK_OK' size='4' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='constant_REPACK_ROWS_ANY' size='4' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='constant_REPACK_ROWS_NONE' size='4' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='constant_REPACK_ROWS_X' size='4' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='constant_REPACK_ROWS_Y' size='4' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='constant_REPACK_STATUS_FEASIBLE' size='4' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='constant_REPACK_STATUS_INFEASIBLE' size='4' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='constant_REPACK_STATUS_OPTIMAL' size='4' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='constant_REPACK_STATUS_UNKNOWN' size='4' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='constant_REPACK_STOP_CANCELLED' size='4' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='constant_REPACK_STOP_EPSILON' size='4' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='constant_REPACK_STOP_EXHAUSTED' size='4' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='constant_REPACK_STOP_FOUND' size='4' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='constant_REPACK_STOP_PROVED' size='4' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='constant_REPACK_STOP_RUNNING' size='4' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='constant_REPACK_STOP_STALLED' size='4' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='constant_REPACK_STOP_TIME_LIMIT' size='4' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='constant_REPACK_STOP_WORK_LIMIT' size='4' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
  </elf-variable-symbols>
  <abi-instr address-size='64' path='repack.c' language='LANG_C11'>
    <type-decl name='char' size-in-bits='8' id='a84c031d'/>
    <type-decl name='double' size-in-bits='64' id='a0eb0f08'/>
    <enum-decl name='type_of_REPACK_ACTION_ADD' id='cb047dd4'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='value_of_REPACK_ACTION_ADD' value='2'/>
    </enum-decl>
    <enum-decl name='type_of_REPACK_ACTION_MOVE' id='da5d8054'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='value_of_REPACK_ACTION_MOVE' value='0'/>
    </enum-decl>
    <enum-decl name='type_of_REPACK_ACTION_PARK' id='24eb2b39'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='value_of_REPACK_ACTION_PARK' value='1'/>
    </enum-decl>
    <enum-decl name='type_of_REPACK_DECIMAL_AUTO' id='6f355685'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='value_of_REPACK_DECIMAL_AUTO' value='0'/>
    </enum-decl>
    <enum-decl name='type_of_REPACK_DECIMAL_COMMA' id='6235ae41'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='value_of_REPACK_DECIMAL_COMMA' value='2'/>
    </enum-decl>
    <enum-decl name='type_of_REPACK_DECIMAL_POINT' id='e523343c'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='value_of_REPACK_DECIMAL_POINT' value='1'/>
    </enum-decl>
    <enum-decl name='type_of_REPACK_DISK_ADDED' id='f5cf4f82'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='value_of_REPACK_DISK_ADDED' value='3'/>
    </enum-decl>
    <enum-decl name='type_of_REPACK_DISK_KEPT' id='f3381b10'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='value_of_REPACK_DISK_KEPT' value='0'/>
    </enum-decl>
    <enum-decl name='type_of_REPACK_DISK_LOCKED' id='1edcefe6'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='value_of_REPACK_DISK_LOCKED' value='1'/>
    </enum-decl>
    <enum-decl name='type_of_REPACK_DISK_MOVED' id='efef7c4b'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='value_of_REPACK_DISK_MOVED' value='2'/>
    </enum-decl>
    <enum-decl name='type_of_REPACK_ERROR_INTERNAL' id='c0bd5afc'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='value_of_REPACK_ERROR_INTERNAL' value='7'/>
    </enum-decl>
    <enum-decl name='type_of_REPACK_ERROR_INVALID_ARGUMENT' id='619283da'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='value_of_REPACK_ERROR_INVALID_ARGUMENT' value='1'/>
    </enum-decl>
    <enum-decl name='type_of_REPACK_ERROR_INVALID_LAYOUT' id='c7e84b93'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='value_of_REPACK_ERROR_INVALID_LAYOUT' value='2'/>
    </enum-decl>
    <enum-decl name='type_of_REPACK_ERROR_IO' id='97f2344d'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='value_of_REPACK_ERROR_IO' value='5'/>
    </enum-decl>
    <enum-decl name='type_of_REPACK_ERROR_LIMIT' id='d6dfe108'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='value_of_REPACK_ERROR_LIMIT' value='4'/>
    </enum-decl>
    <enum-decl name='type_of_REPACK_ERROR_OUT_OF_MEMORY' id='6b7a0c39'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='value_of_REPACK_ERROR_OUT_OF_MEMORY' value='6'/>
    </enum-decl>
    <enum-decl name='type_of_REPACK_ERROR_PARSE' id='eb9fbd10'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='value_of_REPACK_ERROR_PARSE' value='3'/>
    </enum-decl>
    <enum-decl name='type_of_REPACK_FORMAT_AUTO' id='5ef329bd'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='value_of_REPACK_FORMAT_AUTO' value='0'/>
    </enum-decl>
    <enum-decl name='type_of_REPACK_FORMAT_CSV' id='cc9f7a52'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='value_of_REPACK_FORMAT_CSV' value='4'/>
    </enum-decl>
    <enum-decl name='type_of_REPACK_FORMAT_DXF' id='abff0f18'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='value_of_REPACK_FORMAT_DXF' value='3'/>
    </enum-decl>
    <enum-decl name='type_of_REPACK_FORMAT_HTML' id='9aef626f'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='value_of_REPACK_FORMAT_HTML' value='7'/>
    </enum-decl>
    <enum-decl name='type_of_REPACK_FORMAT_JSON' id='bfe4d70c'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='value_of_REPACK_FORMAT_JSON' value='1'/>
    </enum-decl>
    <enum-decl name='type_of_REPACK_FORMAT_PACKOMANIA' id='b3b40b66'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='value_of_REPACK_FORMAT_PACKOMANIA' value='6'/>
    </enum-decl>
    <enum-decl name='type_of_REPACK_FORMAT_SVG' id='ddb42cc8'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='value_of_REPACK_FORMAT_SVG' value='2'/>
    </enum-decl>
    <enum-decl name='type_of_REPACK_FORMAT_TSV' id='206c30ff'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='value_of_REPACK_FORMAT_TSV' value='5'/>
    </enum-decl>
    <enum-decl name='type_of_REPACK_LAYER_DISKS' id='e03eb872'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='value_of_REPACK_LAYER_DISKS' value='1'/>
    </enum-decl>
    <enum-decl name='type_of_REPACK_LAYER_IGNORED' id='eea3d7ba'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='value_of_REPACK_LAYER_IGNORED' value='4'/>
    </enum-decl>
    <enum-decl name='type_of_REPACK_LAYER_KEEP_OUT' id='20a8fda6'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='value_of_REPACK_LAYER_KEEP_OUT' value='3'/>
    </enum-decl>
    <enum-decl name='type_of_REPACK_LAYER_LOCKED' id='7e956c0e'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='value_of_REPACK_LAYER_LOCKED' value='2'/>
    </enum-decl>
    <enum-decl name='type_of_REPACK_LAYER_SHEET' id='23d3539b'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='value_of_REPACK_LAYER_SHEET' value='0'/>
    </enum-decl>
    <enum-decl name='type_of_REPACK_METHOD_AUTO' id='981e405f'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='value_of_REPACK_METHOD_AUTO' value='0'/>
    </enum-decl>
    <enum-decl name='type_of_REPACK_METHOD_COLOR_CODING' id='a28300ee'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='value_of_REPACK_METHOD_COLOR_CODING' value='3'/>
    </enum-decl>
    <enum-decl name='type_of_REPACK_METHOD_EXACT' id='23eb8e13'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='value_of_REPACK_METHOD_EXACT' value='2'/>
    </enum-decl>
    <enum-decl name='type_of_REPACK_METHOD_SEARCH' id='de6acd34'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='value_of_REPACK_METHOD_SEARCH' value='1'/>
    </enum-decl>
    <enum-decl name='type_of_REPACK_OK' id='1bdfaf4c'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='value_of_REPACK_OK' value='0'/>
    </enum-decl>
    <enum-decl name='type_of_REPACK_ROWS_ANY' id='2999194a'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='value_of_REPACK_ROWS_ANY' value='3'/>
    </enum-decl>
    <enum-decl name='type_of_REPACK_ROWS_NONE' id='ac7452e2'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='value_of_REPACK_ROWS_NONE' value='0'/>
    </enum-decl>
    <enum-decl name='type_of_REPACK_ROWS_X' id='2578f5f8'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='value_of_REPACK_ROWS_X' value='1'/>
    </enum-decl>
    <enum-decl name='type_of_REPACK_ROWS_Y' id='2678f78b'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='value_of_REPACK_ROWS_Y' value='2'/>
    </enum-decl>
    <enum-decl name='type_of_REPACK_STATUS_FEASIBLE' id='2eb6d5c0'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='value_of_REPACK_STATUS_FEASIBLE' value='1'/>
    </enum-decl>
    <enum-decl name='type_of_REPACK_STATUS_INFEASIBLE' id='4d40718b'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='value_of_REPACK_STATUS_INFEASIBLE' value='2'/>
    </enum-decl>
    <enum-decl name='type_of_REPACK_STATUS_OPTIMAL' id='93643df5'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='value_of_REPACK_STATUS_OPTIMAL' value='0'/>
    </enum-decl>
    <enum-decl name='type_of_REPACK_STATUS_UNKNOWN' id='ff12fcfd'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='value_of_REPACK_STATUS_UNKNOWN' value='3'/>
    </enum-decl>
    <enum-decl name='type_of_REPACK_STOP_CANCELLED' id='18406cb6'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='value_of_REPACK_STOP_CANCELLED' value='5'/>
    </enum-decl>
    <enum-decl name='type_of_REPACK_STOP_EPSILON' id='1f10912f'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='value_of_REPACK_STOP_EPSILON' value='2'/>
    </enum-decl>
    <enum-decl name='type_of_REPACK_STOP_EXHAUSTED' id='0a7b4a66'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='value_of_REPACK_STOP_EXHAUSTED' value='7'/>
    </enum-decl>
    <enum-decl name='type_of_REPACK_STOP_FOUND' id='99a2d699'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='value_of_REPACK_STOP_FOUND' value='1'/>
    </enum-decl>
    <enum-decl name='type_of_REPACK_STOP_PROVED' id='281c2a19'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='value_of_REPACK_STOP_PROVED' value='0'/>
    </enum-decl>
    <enum-decl name='type_of_REPACK_STOP_RUNNING' id='2d33c376'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='value_of_REPACK_STOP_RUNNING' value='6'/>
    </enum-decl>
    <enum-decl name='type_of_REPACK_STOP_STALLED' id='7222c45a'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='value_of_REPACK_STOP_STALLED' value='8'/>
    </enum-decl>
    <enum-decl name='type_of_REPACK_STOP_TIME_LIMIT' id='08d5af16'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='value_of_REPACK_STOP_TIME_LIMIT' value='3'/>
    </enum-decl>
    <enum-decl name='type_of_REPACK_STOP_WORK_LIMIT' id='8c4911b2'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='value_of_REPACK_STOP_WORK_LIMIT' value='4'/>
    </enum-decl>
    <type-decl name='int' size-in-bits='32' id='95e97e5e'/>
    <type-decl name='long int' size-in-bits='64' id='95e97e5f'/>
    <typedef-decl name='__int32_t' type-id='95e97e5e' id='33f57a65'/>
    <typedef-decl name='__int64_t' type-id='95e97e5f' id='0c9942d2'/>
    <typedef-decl name='__uint64_t' type-id='f0981eeb' id='8910171f'/>
    <typedef-decl name='__uint8_t' type-id='002ac4a6' id='c51d6389'/>
    <typedef-decl name='int32_t' type-id='33f57a65' id='3ff5601b'/>
    <typedef-decl name='int64_t' type-id='0c9942d2' id='9da381c4'/>
    <typedef-decl name='repack_action' type-id='3ff5601b' id='f88aa4df'/>
    <typedef-decl name='repack_buffer' type-id='f519c49c' id='9c38dd5b'/>
    <typedef-decl name='repack_code' type-id='3ff5601b' id='049d55d4'/>
    <typedef-decl name='repack_control' type-id='cb245707' id='102225fe'/>
    <typedef-decl name='repack_decimal_mark' type-id='3ff5601b' id='76726fdc'/>
    <typedef-decl name='repack_disk_kind' type-id='3ff5601b' id='225344df'/>
    <typedef-decl name='repack_error' type-id='0ea23454' id='2324cfb1'/>
    <typedef-decl name='repack_flag' type-id='3ff5601b' id='e51dafb7'/>
    <typedef-decl name='repack_format' type-id='3ff5601b' id='467dcb32'/>
    <typedef-decl name='repack_instance' type-id='3df64f8d' id='4092b072'/>
    <typedef-decl name='repack_inventory' type-id='e0431ea6' id='1060829f'/>
    <typedef-decl name='repack_layer_role' type-id='3ff5601b' id='dbf29eef'/>
    <typedef-decl name='repack_layers' type-id='0ac1f224' id='00d0b93f'/>
    <typedef-decl name='repack_method' type-id='3ff5601b' id='c6214b10'/>
    <typedef-decl name='repack_options' type-id='a1a1a29c' id='00744f05'/>
    <typedef-decl name='repack_order' type-id='eaed406a' id='61cb69f7'/>
    <typedef-decl name='repack_plan' type-id='7e943a39' id='c5b085f2'/>
    <typedef-decl name='repack_progress_callback' type-id='6f1ee93c' id='acce27a4'/>
    <typedef-decl name='repack_read_options' type-id='d37849bb' id='aa8f7700'/>
    <typedef-decl name='repack_report' type-id='930dddc8' id='8ad45ccb'/>
    <typedef-decl name='repack_result' type-id='d44647cb' id='949d5304'/>
    <typedef-decl name='repack_rows' type-id='3ff5601b' id='4ef05178'/>
    <typedef-decl name='repack_seconds' type-id='a0eb0f08' id='7804434a'/>
    <typedef-decl name='repack_status' type-id='3ff5601b' id='44b154cf'/>
    <typedef-decl name='repack_stop' type-id='3ff5601b' id='f28631c5'/>
    <typedef-decl name='repack_work' type-id='9da381c4' id='6704bb40'/>
    <typedef-decl name='uint64_t' type-id='8910171f' id='9c313c2d'/>
    <typedef-decl name='uint8_t' type-id='c51d6389' id='b96825af'/>
    <type-decl name='unnamed-enum-underlying-type-32' is-anonymous='yes' size-in-bits='32' alignment-in-bits='32' id='9cac1fee'/>
    <type-decl name='unsigned char' size-in-bits='8' id='002ac4a6'/>
    <type-decl name='unsigned long int' size-in-bits='64' id='f0981eeb'/>
    <qualified-type-def type-id='a84c031d' const='yes' id='9b45d938'/>
    <pointer-type-def type-id='9b45d938' size-in-bits='64' id='80f4b756'/>
    <pointer-type-def type-id='80f4b756' size-in-bits='64' id='7d3cd834'/>
    <qualified-type-def type-id='a0eb0f08' const='yes' id='c80c3491'/>
    <pointer-type-def type-id='c80c3491' size-in-bits='64' id='a6370261'/>
    <qualified-type-def type-id='9c38dd5b' const='yes' id='c3e3c7eb'/>
    <pointer-type-def type-id='c3e3c7eb' size-in-bits='64' id='209374d3'/>
    <qualified-type-def type-id='102225fe' const='yes' id='971c562e'/>
    <pointer-type-def type-id='971c562e' size-in-bits='64' id='e59b684c'/>
    <qualified-type-def type-id='2324cfb1' const='yes' id='c8a9e181'/>
    <pointer-type-def type-id='c8a9e181' size-in-bits='64' id='8e6e4031'/>
    <qualified-type-def type-id='4092b072' const='yes' id='2a091a82'/>
    <pointer-type-def type-id='2a091a82' size-in-bits='64' id='d454f678'/>
    <qualified-type-def type-id='1060829f' const='yes' id='e2bae74f'/>
    <pointer-type-def type-id='e2bae74f' size-in-bits='64' id='513a43ff'/>
    <qualified-type-def type-id='00d0b93f' const='yes' id='0244342f'/>
    <pointer-type-def type-id='0244342f' size-in-bits='64' id='965de3df'/>
    <qualified-type-def type-id='00744f05' const='yes' id='2385b015'/>
    <pointer-type-def type-id='2385b015' size-in-bits='64' id='2a74732d'/>
    <qualified-type-def type-id='61cb69f7' const='yes' id='8b792f27'/>
    <pointer-type-def type-id='8b792f27' size-in-bits='64' id='9cc51177'/>
    <qualified-type-def type-id='c5b085f2' const='yes' id='5e1124a2'/>
    <pointer-type-def type-id='5e1124a2' size-in-bits='64' id='9cfc8218'/>
    <qualified-type-def type-id='aa8f7700' const='yes' id='29024430'/>
    <pointer-type-def type-id='29024430' size-in-bits='64' id='a89134ee'/>
    <qualified-type-def type-id='8ad45ccb' const='yes' id='f3d3721b'/>
    <pointer-type-def type-id='f3d3721b' size-in-bits='64' id='06dcc323'/>
    <qualified-type-def type-id='949d5304' const='yes' id='4729fcd4'/>
    <pointer-type-def type-id='4729fcd4' size-in-bits='64' id='051943da'/>
    <qualified-type-def type-id='b96825af' const='yes' id='2b61797f'/>
    <pointer-type-def type-id='2b61797f' size-in-bits='64' id='9f7200cf'/>
    <pointer-type-def type-id='a0eb0f08' size-in-bits='64' id='7408d286'/>
    <pointer-type-def type-id='3ff5601b' size-in-bits='64' id='4aafb922'/>
    <pointer-type-def type-id='9da381c4' size-in-bits='64' id='cb785ebf'/>
    <pointer-type-def type-id='f88aa4df' size-in-bits='64' id='9ddb0636'/>
    <pointer-type-def type-id='9c38dd5b' size-in-bits='64' id='965b558a'/>
    <pointer-type-def type-id='965b558a' size-in-bits='64' id='51c7cae0'/>
    <pointer-type-def type-id='102225fe' size-in-bits='64' id='787a30cf'/>
    <pointer-type-def type-id='787a30cf' size-in-bits='64' id='8d5af87f'/>
    <pointer-type-def type-id='225344df' size-in-bits='64' id='210cdb18'/>
    <pointer-type-def type-id='2324cfb1' size-in-bits='64' id='afbc0462'/>
    <pointer-type-def type-id='afbc0462' size-in-bits='64' id='ecfabd58'/>
    <pointer-type-def type-id='e51dafb7' size-in-bits='64' id='36fe912a'/>
    <pointer-type-def type-id='467dcb32' size-in-bits='64' id='1b5d11a9'/>
    <pointer-type-def type-id='4092b072' size-in-bits='64' id='c745e9fd'/>
    <pointer-type-def type-id='c745e9fd' size-in-bits='64' id='8a0f1d75'/>
    <pointer-type-def type-id='1060829f' size-in-bits='64' id='02736c8c'/>
    <pointer-type-def type-id='02736c8c' size-in-bits='64' id='81b40952'/>
    <pointer-type-def type-id='dbf29eef' size-in-bits='64' id='2d576666'/>
    <pointer-type-def type-id='00d0b93f' size-in-bits='64' id='395ebd32'/>
    <pointer-type-def type-id='395ebd32' size-in-bits='64' id='6823acc8'/>
    <pointer-type-def type-id='c6214b10' size-in-bits='64' id='6acc5217'/>
    <pointer-type-def type-id='00744f05' size-in-bits='64' id='44780ffa'/>
    <pointer-type-def type-id='44780ffa' size-in-bits='64' id='9900e470'/>
    <pointer-type-def type-id='61cb69f7' size-in-bits='64' id='338163e8'/>
    <pointer-type-def type-id='338163e8' size-in-bits='64' id='d6b00a66'/>
    <pointer-type-def type-id='c5b085f2' size-in-bits='64' id='b528c731'/>
    <pointer-type-def type-id='b528c731' size-in-bits='64' id='4a316f81'/>
    <pointer-type-def type-id='aa8f7700' size-in-bits='64' id='0a10ea3b'/>
    <pointer-type-def type-id='0a10ea3b' size-in-bits='64' id='e9a078c3'/>
    <pointer-type-def type-id='8ad45ccb' size-in-bits='64' id='c2c8327e'/>
    <pointer-type-def type-id='c2c8327e' size-in-bits='64' id='f5273a3c'/>
    <pointer-type-def type-id='949d5304' size-in-bits='64' id='a4a394ab'/>
    <pointer-type-def type-id='a4a394ab' size-in-bits='64' id='ae82c713'/>
    <pointer-type-def type-id='4ef05178' size-in-bits='64' id='8ac46cff'/>
    <pointer-type-def type-id='7804434a' size-in-bits='64' id='f79873df'/>
    <pointer-type-def type-id='44b154cf' size-in-bits='64' id='4c88a72a'/>
    <pointer-type-def type-id='f28631c5' size-in-bits='64' id='b9515718'/>
    <pointer-type-def type-id='6704bb40' size-in-bits='64' id='1d5051af'/>
    <pointer-type-def type-id='9c313c2d' size-in-bits='64' id='5d6479ae'/>
    <pointer-type-def type-id='b96825af' size-in-bits='64' id='ae3e8ca6'/>
    <pointer-type-def type-id='b8b5a35a' size-in-bits='64' id='6f1ee93c'/>
    <pointer-type-def type-id='48b5725f' size-in-bits='64' id='eaa32e2f'/>
    <class-decl name='repack_buffer' is-struct='yes' visibility='default' is-declaration-only='yes' id='f519c49c'/>
    <class-decl name='repack_control' is-struct='yes' visibility='default' is-declaration-only='yes' id='cb245707'/>
    <class-decl name='repack_error' is-struct='yes' visibility='default' is-declaration-only='yes' id='0ea23454'/>
    <class-decl name='repack_instance' is-struct='yes' visibility='default' is-declaration-only='yes' id='3df64f8d'/>
    <class-decl name='repack_inventory' is-struct='yes' visibility='default' is-declaration-only='yes' id='e0431ea6'/>
    <class-decl name='repack_layers' is-struct='yes' visibility='default' is-declaration-only='yes' id='0ac1f224'/>
    <class-decl name='repack_options' is-struct='yes' visibility='default' is-declaration-only='yes' id='a1a1a29c'/>
    <class-decl name='repack_order' is-struct='yes' visibility='default' is-declaration-only='yes' id='eaed406a'/>
    <class-decl name='repack_plan' is-struct='yes' visibility='default' is-declaration-only='yes' id='7e943a39'/>
    <class-decl name='repack_read_options' is-struct='yes' visibility='default' is-declaration-only='yes' id='d37849bb'/>
    <class-decl name='repack_report' is-struct='yes' visibility='default' is-declaration-only='yes' id='930dddc8'/>
    <class-decl name='repack_result' is-struct='yes' visibility='default' is-declaration-only='yes' id='d44647cb'/>
    <type-decl name='void' id='48b5725f'/>
    <function-decl name='repack_version' mangled-name='repack_version' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_version'>
      <return type-id='80f4b756'/>
    </function-decl>
    <function-decl name='repack_abi_version' mangled-name='repack_abi_version' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_abi_version'>
      <return type-id='3ff5601b'/>
    </function-decl>
    <function-decl name='repack_code_name' mangled-name='repack_code_name' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_code_name'>
      <parameter type-id='049d55d4'/>
      <return type-id='80f4b756'/>
    </function-decl>
    <function-decl name='repack_status_name' mangled-name='repack_status_name' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_status_name'>
      <parameter type-id='44b154cf'/>
      <return type-id='80f4b756'/>
    </function-decl>
    <function-decl name='repack_stop_name' mangled-name='repack_stop_name' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_stop_name'>
      <parameter type-id='f28631c5'/>
      <return type-id='80f4b756'/>
    </function-decl>
    <function-decl name='repack_method_name' mangled-name='repack_method_name' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_method_name'>
      <parameter type-id='c6214b10'/>
      <return type-id='80f4b756'/>
    </function-decl>
    <function-decl name='repack_rows_name' mangled-name='repack_rows_name' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_rows_name'>
      <parameter type-id='4ef05178'/>
      <return type-id='80f4b756'/>
    </function-decl>
    <function-decl name='repack_action_name' mangled-name='repack_action_name' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_action_name'>
      <parameter type-id='f88aa4df'/>
      <return type-id='80f4b756'/>
    </function-decl>
    <function-decl name='repack_disk_kind_name' mangled-name='repack_disk_kind_name' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_disk_kind_name'>
      <parameter type-id='225344df'/>
      <return type-id='80f4b756'/>
    </function-decl>
    <function-decl name='repack_format_name' mangled-name='repack_format_name' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_format_name'>
      <parameter type-id='467dcb32'/>
      <return type-id='80f4b756'/>
    </function-decl>
    <function-decl name='repack_layer_role_name' mangled-name='repack_layer_role_name' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_layer_role_name'>
      <parameter type-id='dbf29eef'/>
      <return type-id='80f4b756'/>
    </function-decl>
    <function-decl name='repack_decimal_mark_name' mangled-name='repack_decimal_mark_name' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_decimal_mark_name'>
      <parameter type-id='76726fdc'/>
      <return type-id='80f4b756'/>
    </function-decl>
    <function-decl name='repack_method_from_name' mangled-name='repack_method_from_name' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_method_from_name'>
      <parameter type-id='80f4b756'/>
      <parameter type-id='6acc5217'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_rows_from_name' mangled-name='repack_rows_from_name' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_rows_from_name'>
      <parameter type-id='80f4b756'/>
      <parameter type-id='8ac46cff'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_format_from_name' mangled-name='repack_format_from_name' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_format_from_name'>
      <parameter type-id='80f4b756'/>
      <parameter type-id='1b5d11a9'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_format_from_path' mangled-name='repack_format_from_path' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_format_from_path'>
      <parameter type-id='80f4b756'/>
      <parameter type-id='1b5d11a9'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_error_new' mangled-name='repack_error_new' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_error_new'>
      <parameter type-id='ecfabd58'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_error_free' mangled-name='repack_error_free' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_error_free'>
      <parameter type-id='afbc0462'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='repack_error_code' mangled-name='repack_error_code' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_error_code'>
      <parameter type-id='8e6e4031'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_error_message' mangled-name='repack_error_message' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_error_message'>
      <parameter type-id='8e6e4031'/>
      <return type-id='80f4b756'/>
    </function-decl>
    <function-decl name='repack_error_cause' mangled-name='repack_error_cause' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_error_cause'>
      <parameter type-id='8e6e4031'/>
      <return type-id='80f4b756'/>
    </function-decl>
    <function-decl name='repack_error_choice_count' mangled-name='repack_error_choice_count' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_error_choice_count'>
      <parameter type-id='8e6e4031'/>
      <return type-id='9da381c4'/>
    </function-decl>
    <function-decl name='repack_error_choice_label' mangled-name='repack_error_choice_label' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_error_choice_label'>
      <parameter type-id='8e6e4031'/>
      <parameter type-id='9da381c4'/>
      <return type-id='80f4b756'/>
    </function-decl>
    <function-decl name='repack_error_choice_place' mangled-name='repack_error_choice_place' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_error_choice_place'>
      <parameter type-id='8e6e4031'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='7408d286'/>
      <parameter type-id='7408d286'/>
      <parameter type-id='7408d286'/>
      <parameter type-id='7408d286'/>
      <return type-id='e51dafb7'/>
    </function-decl>
    <function-decl name='repack_error_choice_setting_count' mangled-name='repack_error_choice_setting_count' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_error_choice_setting_count'>
      <parameter type-id='8e6e4031'/>
      <parameter type-id='9da381c4'/>
      <return type-id='9da381c4'/>
    </function-decl>
    <function-decl name='repack_error_choice_option' mangled-name='repack_error_choice_option' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_error_choice_option'>
      <parameter type-id='8e6e4031'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='9da381c4'/>
      <return type-id='80f4b756'/>
    </function-decl>
    <function-decl name='repack_error_choice_value' mangled-name='repack_error_choice_value' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_error_choice_value'>
      <parameter type-id='8e6e4031'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='9da381c4'/>
      <return type-id='80f4b756'/>
    </function-decl>
    <function-decl name='repack_instance_new' mangled-name='repack_instance_new' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_instance_new'>
      <parameter type-id='a0eb0f08'/>
      <parameter type-id='a0eb0f08'/>
      <parameter type-id='a0eb0f08'/>
      <parameter type-id='8a0f1d75'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_instance_clone' mangled-name='repack_instance_clone' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_instance_clone'>
      <parameter type-id='d454f678'/>
      <parameter type-id='8a0f1d75'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_instance_free' mangled-name='repack_instance_free' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_instance_free'>
      <parameter type-id='c745e9fd'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='repack_instance_set_size' mangled-name='repack_instance_set_size' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_instance_set_size'>
      <parameter type-id='c745e9fd'/>
      <parameter type-id='a0eb0f08'/>
      <parameter type-id='a0eb0f08'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_instance_size' mangled-name='repack_instance_size' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_instance_size'>
      <parameter type-id='d454f678'/>
      <parameter type-id='7408d286'/>
      <parameter type-id='7408d286'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_instance_set_diameter' mangled-name='repack_instance_set_diameter' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_instance_set_diameter'>
      <parameter type-id='c745e9fd'/>
      <parameter type-id='a0eb0f08'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_instance_diameter' mangled-name='repack_instance_diameter' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_instance_diameter'>
      <parameter type-id='d454f678'/>
      <parameter type-id='7408d286'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_instance_set_gap' mangled-name='repack_instance_set_gap' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_instance_set_gap'>
      <parameter type-id='c745e9fd'/>
      <parameter type-id='a0eb0f08'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_instance_gap' mangled-name='repack_instance_gap' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_instance_gap'>
      <parameter type-id='d454f678'/>
      <parameter type-id='7408d286'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_instance_set_margin' mangled-name='repack_instance_set_margin' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_instance_set_margin'>
      <parameter type-id='c745e9fd'/>
      <parameter type-id='a0eb0f08'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_instance_margin' mangled-name='repack_instance_margin' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_instance_margin'>
      <parameter type-id='d454f678'/>
      <parameter type-id='7408d286'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_instance_set_origin' mangled-name='repack_instance_set_origin' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_instance_set_origin'>
      <parameter type-id='c745e9fd'/>
      <parameter type-id='a0eb0f08'/>
      <parameter type-id='a0eb0f08'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_instance_origin' mangled-name='repack_instance_origin' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_instance_origin'>
      <parameter type-id='d454f678'/>
      <parameter type-id='7408d286'/>
      <parameter type-id='7408d286'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_instance_set_units' mangled-name='repack_instance_set_units' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_instance_set_units'>
      <parameter type-id='c745e9fd'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_instance_units' mangled-name='repack_instance_units' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_instance_units'>
      <parameter type-id='d454f678'/>
      <parameter type-id='7d3cd834'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_instance_convert_units' mangled-name='repack_instance_convert_units' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_instance_convert_units'>
      <parameter type-id='c745e9fd'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_instance_parse_length' mangled-name='repack_instance_parse_length' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_instance_parse_length'>
      <parameter type-id='d454f678'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='7408d286'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_units_of_length' mangled-name='repack_units_of_length' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_units_of_length'>
      <parameter type-id='80f4b756'/>
      <parameter type-id='7d3cd834'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_instance_set_guessed_dpi' mangled-name='repack_instance_set_guessed_dpi' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_instance_set_guessed_dpi'>
      <parameter type-id='c745e9fd'/>
      <parameter type-id='a0eb0f08'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_instance_guessed_dpi' mangled-name='repack_instance_guessed_dpi' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_instance_guessed_dpi'>
      <parameter type-id='d454f678'/>
      <parameter type-id='7408d286'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_instance_set_tolerance' mangled-name='repack_instance_set_tolerance' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_instance_set_tolerance'>
      <parameter type-id='c745e9fd'/>
      <parameter type-id='a0eb0f08'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_instance_set_given_tolerance' mangled-name='repack_instance_set_given_tolerance' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_instance_set_given_tolerance'>
      <parameter type-id='c745e9fd'/>
      <parameter type-id='a0eb0f08'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_instance_given_tolerance' mangled-name='repack_instance_given_tolerance' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_instance_given_tolerance'>
      <parameter type-id='d454f678'/>
      <parameter type-id='7408d286'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_instance_clear_tolerance' mangled-name='repack_instance_clear_tolerance' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_instance_clear_tolerance'>
      <parameter type-id='c745e9fd'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_instance_tolerance' mangled-name='repack_instance_tolerance' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_instance_tolerance'>
      <parameter type-id='d454f678'/>
      <parameter type-id='36fe912a'/>
      <parameter type-id='7408d286'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_instance_add_disks' mangled-name='repack_instance_add_disks' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_instance_add_disks'>
      <parameter type-id='c745e9fd'/>
      <parameter type-id='a6370261'/>
      <parameter type-id='9f7200cf'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_instance_clear_disks' mangled-name='repack_instance_clear_disks' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_instance_clear_disks'>
      <parameter type-id='c745e9fd'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_instance_remove_disk' mangled-name='repack_instance_remove_disk' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_instance_remove_disk'>
      <parameter type-id='c745e9fd'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_instance_move_disk' mangled-name='repack_instance_move_disk' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_instance_move_disk'>
      <parameter type-id='c745e9fd'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='a0eb0f08'/>
      <parameter type-id='a0eb0f08'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_instance_disk_count' mangled-name='repack_instance_disk_count' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_instance_disk_count'>
      <parameter type-id='d454f678'/>
      <parameter type-id='cb785ebf'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_instance_disks' mangled-name='repack_instance_disks' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_instance_disks'>
      <parameter type-id='d454f678'/>
      <parameter type-id='7408d286'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_instance_set_disk_locked' mangled-name='repack_instance_set_disk_locked' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_instance_set_disk_locked'>
      <parameter type-id='c745e9fd'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='e51dafb7'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_instance_disk_locks' mangled-name='repack_instance_disk_locks' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_instance_disk_locks'>
      <parameter type-id='d454f678'/>
      <parameter type-id='ae3e8ca6'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_instance_set_disk_id' mangled-name='repack_instance_set_disk_id' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_instance_set_disk_id'>
      <parameter type-id='c745e9fd'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_instance_disk_id' mangled-name='repack_instance_disk_id' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_instance_disk_id'>
      <parameter type-id='d454f678'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='7d3cd834'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_instance_set_disk_ids' mangled-name='repack_instance_set_disk_ids' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_instance_set_disk_ids'>
      <parameter type-id='c745e9fd'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_instance_disk_ids' mangled-name='repack_instance_disk_ids' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_instance_disk_ids'>
      <parameter type-id='d454f678'/>
      <parameter type-id='51c7cae0'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_instance_set_disk_diameters' mangled-name='repack_instance_set_disk_diameters' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_instance_set_disk_diameters'>
      <parameter type-id='c745e9fd'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='a6370261'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_instance_disk_diameters' mangled-name='repack_instance_disk_diameters' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_instance_disk_diameters'>
      <parameter type-id='d454f678'/>
      <parameter type-id='7408d286'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_instance_set_disk_names' mangled-name='repack_instance_set_disk_names' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_instance_set_disk_names'>
      <parameter type-id='c745e9fd'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_instance_disk_names' mangled-name='repack_instance_disk_names' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_instance_disk_names'>
      <parameter type-id='d454f678'/>
      <parameter type-id='51c7cae0'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_instance_disk_entities' mangled-name='repack_instance_disk_entities' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_instance_disk_entities'>
      <parameter type-id='d454f678'/>
      <parameter type-id='51c7cae0'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_instance_warning_count' mangled-name='repack_instance_warning_count' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_instance_warning_count'>
      <parameter type-id='d454f678'/>
      <parameter type-id='cb785ebf'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_instance_warning' mangled-name='repack_instance_warning' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_instance_warning'>
      <parameter type-id='d454f678'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='7d3cd834'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_instance_notes' mangled-name='repack_instance_notes' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_instance_notes'>
      <parameter type-id='d454f678'/>
      <parameter type-id='7d3cd834'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_instance_set_round' mangled-name='repack_instance_set_round' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_instance_set_round'>
      <parameter type-id='c745e9fd'/>
      <parameter type-id='e51dafb7'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_instance_round' mangled-name='repack_instance_round' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_instance_round'>
      <parameter type-id='d454f678'/>
      <parameter type-id='36fe912a'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_instance_set_outline' mangled-name='repack_instance_set_outline' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_instance_set_outline'>
      <parameter type-id='c745e9fd'/>
      <parameter type-id='a6370261'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_instance_set_outline_with_arcs' mangled-name='repack_instance_set_outline_with_arcs' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_instance_set_outline_with_arcs'>
      <parameter type-id='c745e9fd'/>
      <parameter type-id='a6370261'/>
      <parameter type-id='a6370261'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='a0eb0f08'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_instance_set_boundary' mangled-name='repack_instance_set_boundary' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_instance_set_boundary'>
      <parameter type-id='c745e9fd'/>
      <parameter type-id='a6370261'/>
      <parameter type-id='a6370261'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='a0eb0f08'/>
      <parameter type-id='a0eb0f08'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_instance_size_to_outline' mangled-name='repack_instance_size_to_outline' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_instance_size_to_outline'>
      <parameter type-id='c745e9fd'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_instance_boundary_corner_count' mangled-name='repack_instance_boundary_corner_count' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_instance_boundary_corner_count'>
      <parameter type-id='d454f678'/>
      <parameter type-id='cb785ebf'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_instance_boundary' mangled-name='repack_instance_boundary' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_instance_boundary'>
      <parameter type-id='d454f678'/>
      <parameter type-id='7408d286'/>
      <parameter type-id='7408d286'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_instance_boundary_errors' mangled-name='repack_instance_boundary_errors' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_instance_boundary_errors'>
      <parameter type-id='d454f678'/>
      <parameter type-id='7408d286'/>
      <parameter type-id='7408d286'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_instance_outline_corner_count' mangled-name='repack_instance_outline_corner_count' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_instance_outline_corner_count'>
      <parameter type-id='d454f678'/>
      <parameter type-id='cb785ebf'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_instance_outline' mangled-name='repack_instance_outline' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_instance_outline'>
      <parameter type-id='d454f678'/>
      <parameter type-id='7408d286'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_instance_add_keep_out_circles' mangled-name='repack_instance_add_keep_out_circles' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_instance_add_keep_out_circles'>
      <parameter type-id='c745e9fd'/>
      <parameter type-id='a6370261'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_instance_add_keep_out_polygon' mangled-name='repack_instance_add_keep_out_polygon' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_instance_add_keep_out_polygon'>
      <parameter type-id='c745e9fd'/>
      <parameter type-id='a6370261'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_instance_add_keep_out_with_arcs' mangled-name='repack_instance_add_keep_out_with_arcs' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_instance_add_keep_out_with_arcs'>
      <parameter type-id='c745e9fd'/>
      <parameter type-id='a6370261'/>
      <parameter type-id='a6370261'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='a0eb0f08'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_instance_add_keep_out_boundary' mangled-name='repack_instance_add_keep_out_boundary' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_instance_add_keep_out_boundary'>
      <parameter type-id='c745e9fd'/>
      <parameter type-id='a6370261'/>
      <parameter type-id='a6370261'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='a0eb0f08'/>
      <parameter type-id='a0eb0f08'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_instance_clear_keep_outs' mangled-name='repack_instance_clear_keep_outs' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_instance_clear_keep_outs'>
      <parameter type-id='c745e9fd'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_instance_keep_out_count' mangled-name='repack_instance_keep_out_count' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_instance_keep_out_count'>
      <parameter type-id='d454f678'/>
      <parameter type-id='cb785ebf'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_instance_keep_out_corner_counts' mangled-name='repack_instance_keep_out_corner_counts' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_instance_keep_out_corner_counts'>
      <parameter type-id='d454f678'/>
      <parameter type-id='cb785ebf'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_instance_keep_out_circles' mangled-name='repack_instance_keep_out_circles' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_instance_keep_out_circles'>
      <parameter type-id='d454f678'/>
      <parameter type-id='7408d286'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_instance_keep_out_polygons' mangled-name='repack_instance_keep_out_polygons' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_instance_keep_out_polygons'>
      <parameter type-id='d454f678'/>
      <parameter type-id='7408d286'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_instance_keep_out_boundary_corner_counts' mangled-name='repack_instance_keep_out_boundary_corner_counts' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_instance_keep_out_boundary_corner_counts'>
      <parameter type-id='d454f678'/>
      <parameter type-id='cb785ebf'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_instance_keep_out_boundaries' mangled-name='repack_instance_keep_out_boundaries' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_instance_keep_out_boundaries'>
      <parameter type-id='d454f678'/>
      <parameter type-id='7408d286'/>
      <parameter type-id='7408d286'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_instance_keep_out_boundary_errors' mangled-name='repack_instance_keep_out_boundary_errors' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_instance_keep_out_boundary_errors'>
      <parameter type-id='d454f678'/>
      <parameter type-id='7408d286'/>
      <parameter type-id='7408d286'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_instance_arc_error' mangled-name='repack_instance_arc_error' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_instance_arc_error'>
      <parameter type-id='d454f678'/>
      <parameter type-id='7408d286'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_instance_curve_error' mangled-name='repack_instance_curve_error' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_instance_curve_error'>
      <parameter type-id='d454f678'/>
      <parameter type-id='7408d286'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_options_new' mangled-name='repack_options_new' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_options_new'>
      <parameter type-id='9900e470'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_options_clone' mangled-name='repack_options_clone' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_options_clone'>
      <parameter type-id='2a74732d'/>
      <parameter type-id='9900e470'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_options_free' mangled-name='repack_options_free' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_options_free'>
      <parameter type-id='44780ffa'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='repack_options_set_add' mangled-name='repack_options_set_add' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_options_set_add'>
      <parameter type-id='44780ffa'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_options_clear_add' mangled-name='repack_options_clear_add' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_options_clear_add'>
      <parameter type-id='44780ffa'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_options_set_moves' mangled-name='repack_options_set_moves' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_options_set_moves'>
      <parameter type-id='44780ffa'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_options_set_moves_all' mangled-name='repack_options_set_moves_all' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_options_set_moves_all'>
      <parameter type-id='44780ffa'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_options_clear_moves' mangled-name='repack_options_clear_moves' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_options_clear_moves'>
      <parameter type-id='44780ffa'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_options_set_minimize_moves' mangled-name='repack_options_set_minimize_moves' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_options_set_minimize_moves'>
      <parameter type-id='44780ffa'/>
      <parameter type-id='e51dafb7'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_options_set_certify' mangled-name='repack_options_set_certify' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_options_set_certify'>
      <parameter type-id='44780ffa'/>
      <parameter type-id='e51dafb7'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_options_set_epsilon' mangled-name='repack_options_set_epsilon' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_options_set_epsilon'>
      <parameter type-id='44780ffa'/>
      <parameter type-id='a0eb0f08'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_options_set_method' mangled-name='repack_options_set_method' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_options_set_method'>
      <parameter type-id='44780ffa'/>
      <parameter type-id='c6214b10'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_options_set_rows' mangled-name='repack_options_set_rows' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_options_set_rows'>
      <parameter type-id='44780ffa'/>
      <parameter type-id='4ef05178'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_options_add_part' mangled-name='repack_options_add_part' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_options_add_part'>
      <parameter type-id='44780ffa'/>
      <parameter type-id='a0eb0f08'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_options_add_order' mangled-name='repack_options_add_order' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_options_add_order'>
      <parameter type-id='44780ffa'/>
      <parameter type-id='9cc51177'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_options_clear_parts' mangled-name='repack_options_clear_parts' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_options_clear_parts'>
      <parameter type-id='44780ffa'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_options_part_count' mangled-name='repack_options_part_count' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_options_part_count'>
      <parameter type-id='2a74732d'/>
      <parameter type-id='cb785ebf'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_options_parts' mangled-name='repack_options_parts' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_options_parts'>
      <parameter type-id='2a74732d'/>
      <parameter type-id='7408d286'/>
      <parameter type-id='cb785ebf'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_options_part_name' mangled-name='repack_options_part_name' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_options_part_name'>
      <parameter type-id='2a74732d'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='7d3cd834'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_options_set_stall_limit' mangled-name='repack_options_set_stall_limit' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_options_set_stall_limit'>
      <parameter type-id='44780ffa'/>
      <parameter type-id='7804434a'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_options_set_time_limit' mangled-name='repack_options_set_time_limit' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_options_set_time_limit'>
      <parameter type-id='44780ffa'/>
      <parameter type-id='7804434a'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_options_set_work_limit' mangled-name='repack_options_set_work_limit' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_options_set_work_limit'>
      <parameter type-id='44780ffa'/>
      <parameter type-id='6704bb40'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_options_clear_work_limit' mangled-name='repack_options_clear_work_limit' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_options_clear_work_limit'>
      <parameter type-id='44780ffa'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_options_set_threads' mangled-name='repack_options_set_threads' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_options_set_threads'>
      <parameter type-id='44780ffa'/>
      <parameter type-id='3ff5601b'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_options_set_seed' mangled-name='repack_options_set_seed' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_options_set_seed'>
      <parameter type-id='44780ffa'/>
      <parameter type-id='9c313c2d'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_options_set_progress_callback' mangled-name='repack_options_set_progress_callback' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_options_set_progress_callback'>
      <parameter type-id='44780ffa'/>
      <parameter type-id='acce27a4'/>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_options_get_add' mangled-name='repack_options_get_add' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_options_get_add'>
      <parameter type-id='2a74732d'/>
      <parameter type-id='cb785ebf'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_options_get_moves' mangled-name='repack_options_get_moves' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_options_get_moves'>
      <parameter type-id='2a74732d'/>
      <parameter type-id='cb785ebf'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_options_get_minimize_moves' mangled-name='repack_options_get_minimize_moves' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_options_get_minimize_moves'>
      <parameter type-id='2a74732d'/>
      <parameter type-id='36fe912a'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_options_get_certify' mangled-name='repack_options_get_certify' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_options_get_certify'>
      <parameter type-id='2a74732d'/>
      <parameter type-id='36fe912a'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_options_get_epsilon' mangled-name='repack_options_get_epsilon' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_options_get_epsilon'>
      <parameter type-id='2a74732d'/>
      <parameter type-id='7408d286'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_options_get_method' mangled-name='repack_options_get_method' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_options_get_method'>
      <parameter type-id='2a74732d'/>
      <parameter type-id='6acc5217'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_options_get_rows' mangled-name='repack_options_get_rows' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_options_get_rows'>
      <parameter type-id='2a74732d'/>
      <parameter type-id='8ac46cff'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_options_get_time_limit' mangled-name='repack_options_get_time_limit' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_options_get_time_limit'>
      <parameter type-id='2a74732d'/>
      <parameter type-id='f79873df'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_options_get_stall_limit' mangled-name='repack_options_get_stall_limit' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_options_get_stall_limit'>
      <parameter type-id='2a74732d'/>
      <parameter type-id='f79873df'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_options_get_work_limit' mangled-name='repack_options_get_work_limit' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_options_get_work_limit'>
      <parameter type-id='2a74732d'/>
      <parameter type-id='1d5051af'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_options_get_threads' mangled-name='repack_options_get_threads' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_options_get_threads'>
      <parameter type-id='2a74732d'/>
      <parameter type-id='4aafb922'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_options_get_seed' mangled-name='repack_options_get_seed' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_options_get_seed'>
      <parameter type-id='2a74732d'/>
      <parameter type-id='5d6479ae'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_control_new' mangled-name='repack_control_new' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_control_new'>
      <parameter type-id='8d5af87f'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_control_free' mangled-name='repack_control_free' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_control_free'>
      <parameter type-id='787a30cf'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='repack_control_cancel' mangled-name='repack_control_cancel' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_control_cancel'>
      <parameter type-id='787a30cf'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_control_reset' mangled-name='repack_control_reset' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_control_reset'>
      <parameter type-id='787a30cf'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_control_cancelled' mangled-name='repack_control_cancelled' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_control_cancelled'>
      <parameter type-id='e59b684c'/>
      <parameter type-id='36fe912a'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_control_progress' mangled-name='repack_control_progress' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_control_progress'>
      <parameter type-id='e59b684c'/>
      <parameter type-id='f79873df'/>
      <parameter type-id='7408d286'/>
      <parameter type-id='cb785ebf'/>
      <parameter type-id='cb785ebf'/>
      <parameter type-id='cb785ebf'/>
      <parameter type-id='cb785ebf'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_control_best' mangled-name='repack_control_best' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_control_best'>
      <parameter type-id='e59b684c'/>
      <parameter type-id='ae82c713'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_control_best_plan' mangled-name='repack_control_best_plan' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_control_best_plan'>
      <parameter type-id='e59b684c'/>
      <parameter type-id='4a316f81'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_solve' mangled-name='repack_solve' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_solve'>
      <parameter type-id='d454f678'/>
      <parameter type-id='2a74732d'/>
      <parameter type-id='787a30cf'/>
      <parameter type-id='ae82c713'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_fit_diameter' mangled-name='repack_fit_diameter' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_fit_diameter'>
      <parameter type-id='d454f678'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='2a74732d'/>
      <parameter type-id='787a30cf'/>
      <parameter type-id='ae82c713'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_fit_width' mangled-name='repack_fit_width' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_fit_width'>
      <parameter type-id='d454f678'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='2a74732d'/>
      <parameter type-id='787a30cf'/>
      <parameter type-id='ae82c713'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_fit_gap' mangled-name='repack_fit_gap' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_fit_gap'>
      <parameter type-id='d454f678'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='2a74732d'/>
      <parameter type-id='787a30cf'/>
      <parameter type-id='ae82c713'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_fit_size' mangled-name='repack_fit_size' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_fit_size'>
      <parameter type-id='d454f678'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='2a74732d'/>
      <parameter type-id='787a30cf'/>
      <parameter type-id='ae82c713'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_result_free' mangled-name='repack_result_free' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_result_free'>
      <parameter type-id='a4a394ab'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='repack_result_status' mangled-name='repack_result_status' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_result_status'>
      <parameter type-id='051943da'/>
      <parameter type-id='4c88a72a'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_result_stop' mangled-name='repack_result_stop' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_result_stop'>
      <parameter type-id='051943da'/>
      <parameter type-id='b9515718'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_result_added' mangled-name='repack_result_added' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_result_added'>
      <parameter type-id='051943da'/>
      <parameter type-id='cb785ebf'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_result_moved' mangled-name='repack_result_moved' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_result_moved'>
      <parameter type-id='051943da'/>
      <parameter type-id='cb785ebf'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_result_added_upper_bound' mangled-name='repack_result_added_upper_bound' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_result_added_upper_bound'>
      <parameter type-id='051943da'/>
      <parameter type-id='cb785ebf'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_result_moved_lower_bound' mangled-name='repack_result_moved_lower_bound' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_result_moved_lower_bound'>
      <parameter type-id='051943da'/>
      <parameter type-id='cb785ebf'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_result_seconds' mangled-name='repack_result_seconds' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_result_seconds'>
      <parameter type-id='051943da'/>
      <parameter type-id='f79873df'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_result_found_after' mangled-name='repack_result_found_after' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_result_found_after'>
      <parameter type-id='051943da'/>
      <parameter type-id='f79873df'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_result_yield' mangled-name='repack_result_yield' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_result_yield'>
      <parameter type-id='051943da'/>
      <parameter type-id='7408d286'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_result_tolerance' mangled-name='repack_result_tolerance' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_result_tolerance'>
      <parameter type-id='051943da'/>
      <parameter type-id='7408d286'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_result_size' mangled-name='repack_result_size' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_result_size'>
      <parameter type-id='051943da'/>
      <parameter type-id='7408d286'/>
      <parameter type-id='7408d286'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_result_diameter' mangled-name='repack_result_diameter' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_result_diameter'>
      <parameter type-id='051943da'/>
      <parameter type-id='7408d286'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_result_gap' mangled-name='repack_result_gap' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_result_gap'>
      <parameter type-id='051943da'/>
      <parameter type-id='7408d286'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_result_disk_count' mangled-name='repack_result_disk_count' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_result_disk_count'>
      <parameter type-id='051943da'/>
      <parameter type-id='cb785ebf'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_result_disks' mangled-name='repack_result_disks' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_result_disks'>
      <parameter type-id='051943da'/>
      <parameter type-id='7408d286'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_result_disk_kinds' mangled-name='repack_result_disk_kinds' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_result_disk_kinds'>
      <parameter type-id='051943da'/>
      <parameter type-id='210cdb18'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_result_disks_from' mangled-name='repack_result_disks_from' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_result_disks_from'>
      <parameter type-id='051943da'/>
      <parameter type-id='7408d286'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_result_disk_id' mangled-name='repack_result_disk_id' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_result_disk_id'>
      <parameter type-id='051943da'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='7d3cd834'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_result_disk_ids' mangled-name='repack_result_disk_ids' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_result_disk_ids'>
      <parameter type-id='051943da'/>
      <parameter type-id='51c7cae0'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_result_disk_diameters' mangled-name='repack_result_disk_diameters' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_result_disk_diameters'>
      <parameter type-id='051943da'/>
      <parameter type-id='7408d286'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_result_disk_names' mangled-name='repack_result_disk_names' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_result_disk_names'>
      <parameter type-id='051943da'/>
      <parameter type-id='51c7cae0'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_result_disk_parts' mangled-name='repack_result_disk_parts' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_result_disk_parts'>
      <parameter type-id='051943da'/>
      <parameter type-id='cb785ebf'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_result_part_count' mangled-name='repack_result_part_count' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_result_part_count'>
      <parameter type-id='051943da'/>
      <parameter type-id='cb785ebf'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_result_parts' mangled-name='repack_result_parts' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_result_parts'>
      <parameter type-id='051943da'/>
      <parameter type-id='7408d286'/>
      <parameter type-id='cb785ebf'/>
      <parameter type-id='cb785ebf'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_result_part_name' mangled-name='repack_result_part_name' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_result_part_name'>
      <parameter type-id='051943da'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='7d3cd834'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_result_tradeoff_count' mangled-name='repack_result_tradeoff_count' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_result_tradeoff_count'>
      <parameter type-id='051943da'/>
      <parameter type-id='cb785ebf'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_result_tradeoff' mangled-name='repack_result_tradeoff' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_result_tradeoff'>
      <parameter type-id='051943da'/>
      <parameter type-id='cb785ebf'/>
      <parameter type-id='cb785ebf'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_result_step_count' mangled-name='repack_result_step_count' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_result_step_count'>
      <parameter type-id='051943da'/>
      <parameter type-id='cb785ebf'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_result_steps' mangled-name='repack_result_steps' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_result_steps'>
      <parameter type-id='051943da'/>
      <parameter type-id='9ddb0636'/>
      <parameter type-id='cb785ebf'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_result_instructions' mangled-name='repack_result_instructions' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_result_instructions'>
      <parameter type-id='051943da'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='51c7cae0'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_result_row_count' mangled-name='repack_result_row_count' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_result_row_count'>
      <parameter type-id='051943da'/>
      <parameter type-id='cb785ebf'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_result_set_out' mangled-name='repack_result_set_out' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_result_set_out'>
      <parameter type-id='051943da'/>
      <parameter type-id='7408d286'/>
      <parameter type-id='7408d286'/>
      <parameter type-id='7408d286'/>
      <parameter type-id='7408d286'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_result_rows' mangled-name='repack_result_rows' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_result_rows'>
      <parameter type-id='051943da'/>
      <parameter type-id='7408d286'/>
      <parameter type-id='7408d286'/>
      <parameter type-id='cb785ebf'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_result_proof' mangled-name='repack_result_proof' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_result_proof'>
      <parameter type-id='051943da'/>
      <parameter type-id='7d3cd834'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_result_warning_count' mangled-name='repack_result_warning_count' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_result_warning_count'>
      <parameter type-id='051943da'/>
      <parameter type-id='cb785ebf'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_result_warning' mangled-name='repack_result_warning' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_result_warning'>
      <parameter type-id='051943da'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='7d3cd834'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_result_to_instance' mangled-name='repack_result_to_instance' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_result_to_instance'>
      <parameter type-id='051943da'/>
      <parameter type-id='8a0f1d75'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_inventory_new' mangled-name='repack_inventory_new' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_inventory_new'>
      <parameter type-id='81b40952'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_inventory_clone' mangled-name='repack_inventory_clone' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_inventory_clone'>
      <parameter type-id='513a43ff'/>
      <parameter type-id='81b40952'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_inventory_free' mangled-name='repack_inventory_free' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_inventory_free'>
      <parameter type-id='02736c8c'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='repack_inventory_add_sheet' mangled-name='repack_inventory_add_sheet' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_inventory_add_sheet'>
      <parameter type-id='02736c8c'/>
      <parameter type-id='d454f678'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_inventory_add_stock' mangled-name='repack_inventory_add_stock' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_inventory_add_stock'>
      <parameter type-id='02736c8c'/>
      <parameter type-id='d454f678'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='a0eb0f08'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_inventory_plan' mangled-name='repack_inventory_plan' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_inventory_plan'>
      <parameter type-id='513a43ff'/>
      <parameter type-id='2a74732d'/>
      <parameter type-id='787a30cf'/>
      <parameter type-id='4a316f81'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_plan_free' mangled-name='repack_plan_free' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_plan_free'>
      <parameter type-id='b528c731'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='repack_plan_status' mangled-name='repack_plan_status' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_plan_status'>
      <parameter type-id='9cfc8218'/>
      <parameter type-id='4c88a72a'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_plan_stop' mangled-name='repack_plan_stop' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_plan_stop'>
      <parameter type-id='9cfc8218'/>
      <parameter type-id='b9515718'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_plan_added' mangled-name='repack_plan_added' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_plan_added'>
      <parameter type-id='9cfc8218'/>
      <parameter type-id='cb785ebf'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_plan_moved' mangled-name='repack_plan_moved' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_plan_moved'>
      <parameter type-id='9cfc8218'/>
      <parameter type-id='cb785ebf'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_plan_cost' mangled-name='repack_plan_cost' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_plan_cost'>
      <parameter type-id='9cfc8218'/>
      <parameter type-id='7408d286'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_plan_cost_lower_bound' mangled-name='repack_plan_cost_lower_bound' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_plan_cost_lower_bound'>
      <parameter type-id='9cfc8218'/>
      <parameter type-id='7408d286'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_plan_seconds' mangled-name='repack_plan_seconds' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_plan_seconds'>
      <parameter type-id='9cfc8218'/>
      <parameter type-id='f79873df'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_plan_found_after' mangled-name='repack_plan_found_after' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_plan_found_after'>
      <parameter type-id='9cfc8218'/>
      <parameter type-id='f79873df'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_plan_proof' mangled-name='repack_plan_proof' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_plan_proof'>
      <parameter type-id='9cfc8218'/>
      <parameter type-id='7d3cd834'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_plan_sheet_count' mangled-name='repack_plan_sheet_count' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_plan_sheet_count'>
      <parameter type-id='9cfc8218'/>
      <parameter type-id='cb785ebf'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_plan_sheet' mangled-name='repack_plan_sheet' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_plan_sheet'>
      <parameter type-id='9cfc8218'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='ae82c713'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_plan_sheet_source' mangled-name='repack_plan_sheet_source' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_plan_sheet_source'>
      <parameter type-id='9cfc8218'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='7d3cd834'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_plan_sheet_stock' mangled-name='repack_plan_sheet_stock' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_plan_sheet_stock'>
      <parameter type-id='9cfc8218'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='cb785ebf'/>
      <parameter type-id='7408d286'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_plan_part_count' mangled-name='repack_plan_part_count' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_plan_part_count'>
      <parameter type-id='9cfc8218'/>
      <parameter type-id='cb785ebf'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_plan_parts' mangled-name='repack_plan_parts' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_plan_parts'>
      <parameter type-id='9cfc8218'/>
      <parameter type-id='7408d286'/>
      <parameter type-id='cb785ebf'/>
      <parameter type-id='cb785ebf'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_plan_part_name' mangled-name='repack_plan_part_name' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_plan_part_name'>
      <parameter type-id='9cfc8218'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='7d3cd834'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_check' mangled-name='repack_check' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_check'>
      <parameter type-id='d454f678'/>
      <parameter type-id='f5273a3c'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_report_free' mangled-name='repack_report_free' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_report_free'>
      <parameter type-id='c2c8327e'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='repack_report_valid' mangled-name='repack_report_valid' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_report_valid'>
      <parameter type-id='06dcc323'/>
      <parameter type-id='36fe912a'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_report_fault' mangled-name='repack_report_fault' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_report_fault'>
      <parameter type-id='06dcc323'/>
      <parameter type-id='7d3cd834'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_report_fault_count' mangled-name='repack_report_fault_count' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_report_fault_count'>
      <parameter type-id='06dcc323'/>
      <parameter type-id='cb785ebf'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_report_faults' mangled-name='repack_report_faults' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_report_faults'>
      <parameter type-id='06dcc323'/>
      <parameter type-id='cb785ebf'/>
      <parameter type-id='cb785ebf'/>
      <parameter type-id='7408d286'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_report_fault_text' mangled-name='repack_report_fault_text' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_report_fault_text'>
      <parameter type-id='06dcc323'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='7d3cd834'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_report_tolerance' mangled-name='repack_report_tolerance' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_report_tolerance'>
      <parameter type-id='06dcc323'/>
      <parameter type-id='7408d286'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_report_worst_overlap' mangled-name='repack_report_worst_overlap' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_report_worst_overlap'>
      <parameter type-id='06dcc323'/>
      <parameter type-id='7408d286'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_report_density' mangled-name='repack_report_density' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_report_density'>
      <parameter type-id='06dcc323'/>
      <parameter type-id='7408d286'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_report_free_places' mangled-name='repack_report_free_places' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_report_free_places'>
      <parameter type-id='06dcc323'/>
      <parameter type-id='cb785ebf'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_report_added_upper_bound' mangled-name='repack_report_added_upper_bound' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_report_added_upper_bound'>
      <parameter type-id='06dcc323'/>
      <parameter type-id='cb785ebf'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_report_warning_count' mangled-name='repack_report_warning_count' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_report_warning_count'>
      <parameter type-id='06dcc323'/>
      <parameter type-id='cb785ebf'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_report_warning' mangled-name='repack_report_warning' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_report_warning'>
      <parameter type-id='06dcc323'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='7d3cd834'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_read_options_new' mangled-name='repack_read_options_new' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_read_options_new'>
      <parameter type-id='e9a078c3'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_read_options_clone' mangled-name='repack_read_options_clone' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_read_options_clone'>
      <parameter type-id='a89134ee'/>
      <parameter type-id='e9a078c3'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_read_options_free' mangled-name='repack_read_options_free' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_read_options_free'>
      <parameter type-id='0a10ea3b'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='repack_read_options_set_size' mangled-name='repack_read_options_set_size' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_read_options_set_size'>
      <parameter type-id='0a10ea3b'/>
      <parameter type-id='a0eb0f08'/>
      <parameter type-id='a0eb0f08'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_read_options_set_round_sheet' mangled-name='repack_read_options_set_round_sheet' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_read_options_set_round_sheet'>
      <parameter type-id='0a10ea3b'/>
      <parameter type-id='a0eb0f08'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_read_options_set_origin' mangled-name='repack_read_options_set_origin' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_read_options_set_origin'>
      <parameter type-id='0a10ea3b'/>
      <parameter type-id='a0eb0f08'/>
      <parameter type-id='a0eb0f08'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_read_options_set_units' mangled-name='repack_read_options_set_units' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_read_options_set_units'>
      <parameter type-id='0a10ea3b'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_read_options_set_to_units' mangled-name='repack_read_options_set_to_units' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_read_options_set_to_units'>
      <parameter type-id='0a10ea3b'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_read_options_set_scale' mangled-name='repack_read_options_set_scale' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_read_options_set_scale'>
      <parameter type-id='0a10ea3b'/>
      <parameter type-id='a0eb0f08'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_read_options_set_dpi' mangled-name='repack_read_options_set_dpi' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_read_options_set_dpi'>
      <parameter type-id='0a10ea3b'/>
      <parameter type-id='a0eb0f08'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_read_options_set_units_only' mangled-name='repack_read_options_set_units_only' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_read_options_set_units_only'>
      <parameter type-id='0a10ea3b'/>
      <parameter type-id='e51dafb7'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_read_options_set_diameter' mangled-name='repack_read_options_set_diameter' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_read_options_set_diameter'>
      <parameter type-id='0a10ea3b'/>
      <parameter type-id='a0eb0f08'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_read_options_set_gap' mangled-name='repack_read_options_set_gap' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_read_options_set_gap'>
      <parameter type-id='0a10ea3b'/>
      <parameter type-id='a0eb0f08'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_read_options_set_margin' mangled-name='repack_read_options_set_margin' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_read_options_set_margin'>
      <parameter type-id='0a10ea3b'/>
      <parameter type-id='a0eb0f08'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_read_options_set_given_tolerance' mangled-name='repack_read_options_set_given_tolerance' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_read_options_set_given_tolerance'>
      <parameter type-id='0a10ea3b'/>
      <parameter type-id='a0eb0f08'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_read_options_set_tolerance' mangled-name='repack_read_options_set_tolerance' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_read_options_set_tolerance'>
      <parameter type-id='0a10ea3b'/>
      <parameter type-id='a0eb0f08'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_read_options_set_empty_sheet' mangled-name='repack_read_options_set_empty_sheet' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_read_options_set_empty_sheet'>
      <parameter type-id='0a10ea3b'/>
      <parameter type-id='e51dafb7'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_read_options_set_default_diameter' mangled-name='repack_read_options_set_default_diameter' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_read_options_set_default_diameter'>
      <parameter type-id='0a10ea3b'/>
      <parameter type-id='a0eb0f08'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_read_options_set_plan_sheet' mangled-name='repack_read_options_set_plan_sheet' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_read_options_set_plan_sheet'>
      <parameter type-id='0a10ea3b'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_read_options_add_layer' mangled-name='repack_read_options_add_layer' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_read_options_add_layer'>
      <parameter type-id='0a10ea3b'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='dbf29eef'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_read_options_set_all_sizes' mangled-name='repack_read_options_set_all_sizes' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_read_options_set_all_sizes'>
      <parameter type-id='0a10ea3b'/>
      <parameter type-id='e51dafb7'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_read_options_set_sheet_at' mangled-name='repack_read_options_set_sheet_at' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_read_options_set_sheet_at'>
      <parameter type-id='0a10ea3b'/>
      <parameter type-id='a0eb0f08'/>
      <parameter type-id='a0eb0f08'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_read_options_set_arc_error' mangled-name='repack_read_options_set_arc_error' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_read_options_set_arc_error'>
      <parameter type-id='0a10ea3b'/>
      <parameter type-id='a0eb0f08'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_read_options_set_join' mangled-name='repack_read_options_set_join' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_read_options_set_join'>
      <parameter type-id='0a10ea3b'/>
      <parameter type-id='a0eb0f08'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_read_options_set_encoding' mangled-name='repack_read_options_set_encoding' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_read_options_set_encoding'>
      <parameter type-id='0a10ea3b'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_read_options_set_columns' mangled-name='repack_read_options_set_columns' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_read_options_set_columns'>
      <parameter type-id='0a10ea3b'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_read_options_set_decimal_mark' mangled-name='repack_read_options_set_decimal_mark' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_read_options_set_decimal_mark'>
      <parameter type-id='0a10ea3b'/>
      <parameter type-id='76726fdc'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_read_options_apply_setting' mangled-name='repack_read_options_apply_setting' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_read_options_apply_setting'>
      <parameter type-id='0a10ea3b'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_read_options_setting' mangled-name='repack_read_options_setting' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_read_options_setting'>
      <parameter type-id='a89134ee'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='51c7cae0'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_read_options_apply_choice' mangled-name='repack_read_options_apply_choice' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_read_options_apply_choice'>
      <parameter type-id='0a10ea3b'/>
      <parameter type-id='8e6e4031'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_instance_read_file' mangled-name='repack_instance_read_file' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_instance_read_file'>
      <parameter type-id='80f4b756'/>
      <parameter type-id='467dcb32'/>
      <parameter type-id='a89134ee'/>
      <parameter type-id='8a0f1d75'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_instance_read_buffer' mangled-name='repack_instance_read_buffer' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_instance_read_buffer'>
      <parameter type-id='80f4b756'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='467dcb32'/>
      <parameter type-id='a89134ee'/>
      <parameter type-id='8a0f1d75'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_layers_read_file' mangled-name='repack_layers_read_file' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_layers_read_file'>
      <parameter type-id='80f4b756'/>
      <parameter type-id='467dcb32'/>
      <parameter type-id='a89134ee'/>
      <parameter type-id='6823acc8'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_layers_read_buffer' mangled-name='repack_layers_read_buffer' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_layers_read_buffer'>
      <parameter type-id='80f4b756'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='467dcb32'/>
      <parameter type-id='a89134ee'/>
      <parameter type-id='6823acc8'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_layers_free' mangled-name='repack_layers_free' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_layers_free'>
      <parameter type-id='395ebd32'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='repack_layers_count' mangled-name='repack_layers_count' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_layers_count'>
      <parameter type-id='965de3df'/>
      <parameter type-id='cb785ebf'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_layers_name' mangled-name='repack_layers_name' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_layers_name'>
      <parameter type-id='965de3df'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='7d3cd834'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_layers_contents' mangled-name='repack_layers_contents' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_layers_contents'>
      <parameter type-id='965de3df'/>
      <parameter type-id='ae3e8ca6'/>
      <parameter type-id='2d576666'/>
      <parameter type-id='cb785ebf'/>
      <parameter type-id='7408d286'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_order_read_file' mangled-name='repack_order_read_file' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_order_read_file'>
      <parameter type-id='80f4b756'/>
      <parameter type-id='a89134ee'/>
      <parameter type-id='d6b00a66'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_order_read_buffer' mangled-name='repack_order_read_buffer' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_order_read_buffer'>
      <parameter type-id='80f4b756'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='a89134ee'/>
      <parameter type-id='d6b00a66'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_order_free' mangled-name='repack_order_free' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_order_free'>
      <parameter type-id='338163e8'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='repack_order_part_count' mangled-name='repack_order_part_count' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_order_part_count'>
      <parameter type-id='9cc51177'/>
      <parameter type-id='cb785ebf'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_order_parts' mangled-name='repack_order_parts' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_order_parts'>
      <parameter type-id='9cc51177'/>
      <parameter type-id='7408d286'/>
      <parameter type-id='cb785ebf'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_order_part_name' mangled-name='repack_order_part_name' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_order_part_name'>
      <parameter type-id='9cc51177'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='7d3cd834'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_order_units' mangled-name='repack_order_units' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_order_units'>
      <parameter type-id='9cc51177'/>
      <parameter type-id='7d3cd834'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_order_warning_count' mangled-name='repack_order_warning_count' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_order_warning_count'>
      <parameter type-id='9cc51177'/>
      <parameter type-id='cb785ebf'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_order_warning' mangled-name='repack_order_warning' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_order_warning'>
      <parameter type-id='9cc51177'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='7d3cd834'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_result_read_file' mangled-name='repack_result_read_file' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_result_read_file'>
      <parameter type-id='80f4b756'/>
      <parameter type-id='ae82c713'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_result_read_buffer' mangled-name='repack_result_read_buffer' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_result_read_buffer'>
      <parameter type-id='80f4b756'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='ae82c713'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_plan_read_file' mangled-name='repack_plan_read_file' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_plan_read_file'>
      <parameter type-id='80f4b756'/>
      <parameter type-id='4a316f81'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_plan_read_buffer' mangled-name='repack_plan_read_buffer' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_plan_read_buffer'>
      <parameter type-id='80f4b756'/>
      <parameter type-id='9da381c4'/>
      <parameter type-id='4a316f81'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_instance_write_file' mangled-name='repack_instance_write_file' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_instance_write_file'>
      <parameter type-id='d454f678'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='467dcb32'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_instance_write_buffer' mangled-name='repack_instance_write_buffer' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_instance_write_buffer'>
      <parameter type-id='d454f678'/>
      <parameter type-id='467dcb32'/>
      <parameter type-id='51c7cae0'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_result_write_file' mangled-name='repack_result_write_file' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_result_write_file'>
      <parameter type-id='051943da'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='467dcb32'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_result_write_buffer' mangled-name='repack_result_write_buffer' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_result_write_buffer'>
      <parameter type-id='051943da'/>
      <parameter type-id='467dcb32'/>
      <parameter type-id='51c7cae0'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_plan_write_file' mangled-name='repack_plan_write_file' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_plan_write_file'>
      <parameter type-id='9cfc8218'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='467dcb32'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_plan_write_buffer' mangled-name='repack_plan_write_buffer' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_plan_write_buffer'>
      <parameter type-id='9cfc8218'/>
      <parameter type-id='467dcb32'/>
      <parameter type-id='51c7cae0'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_result_write_cut_file' mangled-name='repack_result_write_cut_file' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_result_write_cut_file'>
      <parameter type-id='051943da'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='467dcb32'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_result_write_cut_buffer' mangled-name='repack_result_write_cut_buffer' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_result_write_cut_buffer'>
      <parameter type-id='051943da'/>
      <parameter type-id='467dcb32'/>
      <parameter type-id='51c7cae0'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_result_cut_notes' mangled-name='repack_result_cut_notes' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_result_cut_notes'>
      <parameter type-id='051943da'/>
      <parameter type-id='467dcb32'/>
      <parameter type-id='51c7cae0'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_result_cut_warning' mangled-name='repack_result_cut_warning' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_result_cut_warning'>
      <parameter type-id='051943da'/>
      <parameter type-id='51c7cae0'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_result_write_certificate_file' mangled-name='repack_result_write_certificate_file' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_result_write_certificate_file'>
      <parameter type-id='051943da'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_result_write_certificate_buffer' mangled-name='repack_result_write_certificate_buffer' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_result_write_certificate_buffer'>
      <parameter type-id='051943da'/>
      <parameter type-id='51c7cae0'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <function-decl name='repack_buffer_free' mangled-name='repack_buffer_free' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_buffer_free'>
      <parameter type-id='965b558a'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='repack_buffer_data' mangled-name='repack_buffer_data' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='repack_buffer_data'>
      <parameter type-id='209374d3'/>
      <parameter type-id='7d3cd834'/>
      <parameter type-id='cb785ebf'/>
      <parameter type-id='afbc0462'/>
      <return type-id='049d55d4'/>
    </function-decl>
    <var-decl name='constant_REPACK_OK' type-id='1bdfaf4c' mangled-name='constant_REPACK_OK' visibility='default' elf-symbol-id='constant_REPACK_OK'/>
    <var-decl name='constant_REPACK_ERROR_INVALID_ARGUMENT' type-id='619283da' mangled-name='constant_REPACK_ERROR_INVALID_ARGUMENT' visibility='default' elf-symbol-id='constant_REPACK_ERROR_INVALID_ARGUMENT'/>
    <var-decl name='constant_REPACK_ERROR_INVALID_LAYOUT' type-id='c7e84b93' mangled-name='constant_REPACK_ERROR_INVALID_LAYOUT' visibility='default' elf-symbol-id='constant_REPACK_ERROR_INVALID_LAYOUT'/>
    <var-decl name='constant_REPACK_ERROR_PARSE' type-id='eb9fbd10' mangled-name='constant_REPACK_ERROR_PARSE' visibility='default' elf-symbol-id='constant_REPACK_ERROR_PARSE'/>
    <var-decl name='constant_REPACK_ERROR_LIMIT' type-id='d6dfe108' mangled-name='constant_REPACK_ERROR_LIMIT' visibility='default' elf-symbol-id='constant_REPACK_ERROR_LIMIT'/>
    <var-decl name='constant_REPACK_ERROR_IO' type-id='97f2344d' mangled-name='constant_REPACK_ERROR_IO' visibility='default' elf-symbol-id='constant_REPACK_ERROR_IO'/>
    <var-decl name='constant_REPACK_ERROR_OUT_OF_MEMORY' type-id='6b7a0c39' mangled-name='constant_REPACK_ERROR_OUT_OF_MEMORY' visibility='default' elf-symbol-id='constant_REPACK_ERROR_OUT_OF_MEMORY'/>
    <var-decl name='constant_REPACK_ERROR_INTERNAL' type-id='c0bd5afc' mangled-name='constant_REPACK_ERROR_INTERNAL' visibility='default' elf-symbol-id='constant_REPACK_ERROR_INTERNAL'/>
    <var-decl name='constant_REPACK_STATUS_OPTIMAL' type-id='93643df5' mangled-name='constant_REPACK_STATUS_OPTIMAL' visibility='default' elf-symbol-id='constant_REPACK_STATUS_OPTIMAL'/>
    <var-decl name='constant_REPACK_STATUS_FEASIBLE' type-id='2eb6d5c0' mangled-name='constant_REPACK_STATUS_FEASIBLE' visibility='default' elf-symbol-id='constant_REPACK_STATUS_FEASIBLE'/>
    <var-decl name='constant_REPACK_STATUS_INFEASIBLE' type-id='4d40718b' mangled-name='constant_REPACK_STATUS_INFEASIBLE' visibility='default' elf-symbol-id='constant_REPACK_STATUS_INFEASIBLE'/>
    <var-decl name='constant_REPACK_STATUS_UNKNOWN' type-id='ff12fcfd' mangled-name='constant_REPACK_STATUS_UNKNOWN' visibility='default' elf-symbol-id='constant_REPACK_STATUS_UNKNOWN'/>
    <var-decl name='constant_REPACK_STOP_PROVED' type-id='281c2a19' mangled-name='constant_REPACK_STOP_PROVED' visibility='default' elf-symbol-id='constant_REPACK_STOP_PROVED'/>
    <var-decl name='constant_REPACK_STOP_FOUND' type-id='99a2d699' mangled-name='constant_REPACK_STOP_FOUND' visibility='default' elf-symbol-id='constant_REPACK_STOP_FOUND'/>
    <var-decl name='constant_REPACK_STOP_EPSILON' type-id='1f10912f' mangled-name='constant_REPACK_STOP_EPSILON' visibility='default' elf-symbol-id='constant_REPACK_STOP_EPSILON'/>
    <var-decl name='constant_REPACK_STOP_TIME_LIMIT' type-id='08d5af16' mangled-name='constant_REPACK_STOP_TIME_LIMIT' visibility='default' elf-symbol-id='constant_REPACK_STOP_TIME_LIMIT'/>
    <var-decl name='constant_REPACK_STOP_WORK_LIMIT' type-id='8c4911b2' mangled-name='constant_REPACK_STOP_WORK_LIMIT' visibility='default' elf-symbol-id='constant_REPACK_STOP_WORK_LIMIT'/>
    <var-decl name='constant_REPACK_STOP_CANCELLED' type-id='18406cb6' mangled-name='constant_REPACK_STOP_CANCELLED' visibility='default' elf-symbol-id='constant_REPACK_STOP_CANCELLED'/>
    <var-decl name='constant_REPACK_STOP_RUNNING' type-id='2d33c376' mangled-name='constant_REPACK_STOP_RUNNING' visibility='default' elf-symbol-id='constant_REPACK_STOP_RUNNING'/>
    <var-decl name='constant_REPACK_STOP_EXHAUSTED' type-id='0a7b4a66' mangled-name='constant_REPACK_STOP_EXHAUSTED' visibility='default' elf-symbol-id='constant_REPACK_STOP_EXHAUSTED'/>
    <var-decl name='constant_REPACK_STOP_STALLED' type-id='7222c45a' mangled-name='constant_REPACK_STOP_STALLED' visibility='default' elf-symbol-id='constant_REPACK_STOP_STALLED'/>
    <var-decl name='constant_REPACK_METHOD_AUTO' type-id='981e405f' mangled-name='constant_REPACK_METHOD_AUTO' visibility='default' elf-symbol-id='constant_REPACK_METHOD_AUTO'/>
    <var-decl name='constant_REPACK_METHOD_SEARCH' type-id='de6acd34' mangled-name='constant_REPACK_METHOD_SEARCH' visibility='default' elf-symbol-id='constant_REPACK_METHOD_SEARCH'/>
    <var-decl name='constant_REPACK_METHOD_EXACT' type-id='23eb8e13' mangled-name='constant_REPACK_METHOD_EXACT' visibility='default' elf-symbol-id='constant_REPACK_METHOD_EXACT'/>
    <var-decl name='constant_REPACK_METHOD_COLOR_CODING' type-id='a28300ee' mangled-name='constant_REPACK_METHOD_COLOR_CODING' visibility='default' elf-symbol-id='constant_REPACK_METHOD_COLOR_CODING'/>
    <var-decl name='constant_REPACK_ROWS_NONE' type-id='ac7452e2' mangled-name='constant_REPACK_ROWS_NONE' visibility='default' elf-symbol-id='constant_REPACK_ROWS_NONE'/>
    <var-decl name='constant_REPACK_ROWS_X' type-id='2578f5f8' mangled-name='constant_REPACK_ROWS_X' visibility='default' elf-symbol-id='constant_REPACK_ROWS_X'/>
    <var-decl name='constant_REPACK_ROWS_Y' type-id='2678f78b' mangled-name='constant_REPACK_ROWS_Y' visibility='default' elf-symbol-id='constant_REPACK_ROWS_Y'/>
    <var-decl name='constant_REPACK_ROWS_ANY' type-id='2999194a' mangled-name='constant_REPACK_ROWS_ANY' visibility='default' elf-symbol-id='constant_REPACK_ROWS_ANY'/>
    <var-decl name='constant_REPACK_ACTION_MOVE' type-id='da5d8054' mangled-name='constant_REPACK_ACTION_MOVE' visibility='default' elf-symbol-id='constant_REPACK_ACTION_MOVE'/>
    <var-decl name='constant_REPACK_ACTION_PARK' type-id='24eb2b39' mangled-name='constant_REPACK_ACTION_PARK' visibility='default' elf-symbol-id='constant_REPACK_ACTION_PARK'/>
    <var-decl name='constant_REPACK_ACTION_ADD' type-id='cb047dd4' mangled-name='constant_REPACK_ACTION_ADD' visibility='default' elf-symbol-id='constant_REPACK_ACTION_ADD'/>
    <var-decl name='constant_REPACK_DISK_KEPT' type-id='f3381b10' mangled-name='constant_REPACK_DISK_KEPT' visibility='default' elf-symbol-id='constant_REPACK_DISK_KEPT'/>
    <var-decl name='constant_REPACK_DISK_LOCKED' type-id='1edcefe6' mangled-name='constant_REPACK_DISK_LOCKED' visibility='default' elf-symbol-id='constant_REPACK_DISK_LOCKED'/>
    <var-decl name='constant_REPACK_DISK_MOVED' type-id='efef7c4b' mangled-name='constant_REPACK_DISK_MOVED' visibility='default' elf-symbol-id='constant_REPACK_DISK_MOVED'/>
    <var-decl name='constant_REPACK_DISK_ADDED' type-id='f5cf4f82' mangled-name='constant_REPACK_DISK_ADDED' visibility='default' elf-symbol-id='constant_REPACK_DISK_ADDED'/>
    <var-decl name='constant_REPACK_FORMAT_AUTO' type-id='5ef329bd' mangled-name='constant_REPACK_FORMAT_AUTO' visibility='default' elf-symbol-id='constant_REPACK_FORMAT_AUTO'/>
    <var-decl name='constant_REPACK_FORMAT_JSON' type-id='bfe4d70c' mangled-name='constant_REPACK_FORMAT_JSON' visibility='default' elf-symbol-id='constant_REPACK_FORMAT_JSON'/>
    <var-decl name='constant_REPACK_FORMAT_SVG' type-id='ddb42cc8' mangled-name='constant_REPACK_FORMAT_SVG' visibility='default' elf-symbol-id='constant_REPACK_FORMAT_SVG'/>
    <var-decl name='constant_REPACK_FORMAT_DXF' type-id='abff0f18' mangled-name='constant_REPACK_FORMAT_DXF' visibility='default' elf-symbol-id='constant_REPACK_FORMAT_DXF'/>
    <var-decl name='constant_REPACK_FORMAT_CSV' type-id='cc9f7a52' mangled-name='constant_REPACK_FORMAT_CSV' visibility='default' elf-symbol-id='constant_REPACK_FORMAT_CSV'/>
    <var-decl name='constant_REPACK_FORMAT_TSV' type-id='206c30ff' mangled-name='constant_REPACK_FORMAT_TSV' visibility='default' elf-symbol-id='constant_REPACK_FORMAT_TSV'/>
    <var-decl name='constant_REPACK_FORMAT_PACKOMANIA' type-id='b3b40b66' mangled-name='constant_REPACK_FORMAT_PACKOMANIA' visibility='default' elf-symbol-id='constant_REPACK_FORMAT_PACKOMANIA'/>
    <var-decl name='constant_REPACK_FORMAT_HTML' type-id='9aef626f' mangled-name='constant_REPACK_FORMAT_HTML' visibility='default' elf-symbol-id='constant_REPACK_FORMAT_HTML'/>
    <var-decl name='constant_REPACK_LAYER_SHEET' type-id='23d3539b' mangled-name='constant_REPACK_LAYER_SHEET' visibility='default' elf-symbol-id='constant_REPACK_LAYER_SHEET'/>
    <var-decl name='constant_REPACK_LAYER_DISKS' type-id='e03eb872' mangled-name='constant_REPACK_LAYER_DISKS' visibility='default' elf-symbol-id='constant_REPACK_LAYER_DISKS'/>
    <var-decl name='constant_REPACK_LAYER_LOCKED' type-id='7e956c0e' mangled-name='constant_REPACK_LAYER_LOCKED' visibility='default' elf-symbol-id='constant_REPACK_LAYER_LOCKED'/>
    <var-decl name='constant_REPACK_LAYER_KEEP_OUT' type-id='20a8fda6' mangled-name='constant_REPACK_LAYER_KEEP_OUT' visibility='default' elf-symbol-id='constant_REPACK_LAYER_KEEP_OUT'/>
    <var-decl name='constant_REPACK_LAYER_IGNORED' type-id='eea3d7ba' mangled-name='constant_REPACK_LAYER_IGNORED' visibility='default' elf-symbol-id='constant_REPACK_LAYER_IGNORED'/>
    <var-decl name='constant_REPACK_DECIMAL_AUTO' type-id='6f355685' mangled-name='constant_REPACK_DECIMAL_AUTO' visibility='default' elf-symbol-id='constant_REPACK_DECIMAL_AUTO'/>
    <var-decl name='constant_REPACK_DECIMAL_POINT' type-id='e523343c' mangled-name='constant_REPACK_DECIMAL_POINT' visibility='default' elf-symbol-id='constant_REPACK_DECIMAL_POINT'/>
    <var-decl name='constant_REPACK_DECIMAL_COMMA' type-id='6235ae41' mangled-name='constant_REPACK_DECIMAL_COMMA' visibility='default' elf-symbol-id='constant_REPACK_DECIMAL_COMMA'/>
    <function-type size-in-bits='64' id='b8b5a35a'>
      <parameter type-id='787a30cf'/>
      <parameter type-id='eaa32e2f'/>
      <return type-id='48b5725f'/>
    </function-type>
  </abi-instr>
</abi-corpus>
